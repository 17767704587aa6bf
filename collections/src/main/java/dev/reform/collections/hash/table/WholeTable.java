package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.LIMIT;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Cursor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is done to a {@link Table} as a whole: sizing, copying, joining and consuming it. */
public final class WholeTable {
  /** The most room to make on the word of a source's size, which may count repeated keys too. */
  private static final int TRUSTED_SIZE = 1 << 20;

  private WholeTable() {}

  /** Makes room to append {@code additional} entries, with more to spare if it has to grow. */
  public static void reserve(Table<?, ?> table, int additional) {
    reserve(table, additional, false);
  }

  /** Makes room to append {@code additional} entries, and no more. */
  public static void reserveExact(Table<?, ?> table, int additional) {
    reserve(table, additional, true);
  }

  private static void reserve(Table<?, ?> table, int additional, boolean exact) {
    if (Capacity.needed(table.size(), additional, LIMIT) - table.size() > room(table)) {
      Layout.makeRoom(table, additional, exact);
    }
  }

  /** Returns how many entries can be added before the table has to pack or grow. */
  static int room(Table<?, ?> table) {
    return table.allocated() - (table.isLinked() ? table.size() : table.vacancy());
  }

  /** Prepares an empty table for about {@code size} keys. */
  public static void expect(Table<?, ?> table, int size) {
    int capacity = Math.min(size, TRUSTED_SIZE);
    if (capacity > table.allocated() && table.size() == 0) {
      Layout.makeRoom(table, capacity, true);
    }
  }

  /** Gives back the memory that the present entries do not need. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void shrinkToFit(
      Table<K, V> table) {
    int size = table.size();
    if (size < table.allocated()) {
      Index index = table.index;
      if (index != null && index.collisions != null && index.collisions.trees.size() == 0) {
        index.collisions = null;
      }
      Layout.layOut(table, table, size, size > 0 && table.isLinked());
    }
    table.setHint(0);
  }

  /** Inserts the entries of another table. If {@code move}, that one loses them. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void putAll(
      Table<K, V> table, Table<K, V> source, boolean move) {
    int size = source.size();
    if (table.size() == 0 && size > table.allocated() && source.collisions() == null) {
      Layout.layOut(table, source, size, table.needsLinks());
      if (move) {
        source.clear();
      }
    } else {
      expect(table, size);
      putEach(table, source, move);
    }
  }

  /**
   * Inserts the entries of another table one by one, in its order. If {@code move}, each leaves the
   * source once it is here, so that a failure loses and doubles nothing.
   */
  private static <K extends @Nullable Object, V extends @Nullable Object> void putEach(
      Table<K, V> table, Table<K, V> source, boolean move) {
    for (int position = source.first(), left = source.size(); left > 0; left--) {
      int next = source.after(position);
      int expected = source.modCount();
      int hash = source.hashAt(position);
      table.put(hash, source.keyAt(position), source.valueOrNullAt(position));
      source.checkModCount(expected);
      if (move) {
        source.removeAt(position);
      }
      position = next;
    }
    if (move) {
      source.emptied();
    }
  }

  /** Returns a new table with the entries of {@code source}. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> copy(
      Table<K, V> source) {
    source.checkLive();
    Table<K, V> copy = Table.empty(source.shift() != 0);
    putAll(copy, source, false);
    return copy;
  }

  /** Returns the keys, in order. */
  public static @Nullable Object[] keys(Table<?, ?> table) {
    if (table.shift() == 0 && table.isPacked()) {
      return Arrays.copyOf(table.slots, table.size());
    }
    @Nullable Object[] keys = new Object[table.size()];
    table.copyEntries(keys, 0);
    return keys;
  }

  /** Returns the values of a map, in order. */
  public static @Nullable Object[] values(Table<?, ?> table) {
    @Nullable Object[] values = new Object[table.size()];
    for (int from = table.first(), to = 0; to < values.length; from = table.after(from), to++) {
      values[to] = table.valueAt(from);
    }
    return values;
  }

  /**
   * Consumes a table, and returns a cursor over its entries. Nothing will be searched for again, so
   * the cursor has no index to keep up: its {@code remove} only lets go of the entry.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> Cursor<K, V> intoCursor(
      Table<K, V> table) {
    table.checkLive();
    Table<K, V> owner = Table.empty(table.shift() != 0);
    owner.slots = table.slots;
    owner.tags = table.tags;
    owner.index = table.index;
    Cursor<K, V> cursor = new TableCursor.Owning<>(owner);
    table.consume();
    table.slots = Table.NO_SLOTS;
    table.tags = 0;
    table.index = null;
    if (owner.index != null) {
      owner.index.collisions = null;
    }
    return cursor;
  }
}
