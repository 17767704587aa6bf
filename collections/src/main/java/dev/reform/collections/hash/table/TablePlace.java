package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Place;
import dev.reform.core.Mut;
import org.jspecify.annotations.Nullable;

/** The outcome of one search of a table, by key or by Borrow. */
public class TablePlace<K extends @Nullable Object, V extends @Nullable Object>
    extends Place<K, V> {
  private final Table<K, V> table;
  final int hash;

  /** NONE while the key is absent. */
  int position;

  /**
   * The key to insert or, while {@link #borrowed}, the Borrow for it. The constructor does not name
   * that type: the JIT would not inline it in a program that has never loaded the interface.
   */
  private @Nullable Object sought;

  private boolean borrowed;

  private TablePlace(
      Table<K, V> table, int hash, int position, @Nullable Object sought, boolean borrowed) {
    super(table);
    this.table = table;
    this.hash = hash;
    this.position = position;
    this.sought = sought;
    this.borrowed = borrowed;
  }

  /** Takes over from a place that was searched for just now. */
  TablePlace(TablePlace<K, V> searched) {
    this(searched.table, searched.hash, searched.position, searched.sought, searched.borrowed);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TablePlace<K, V> find(
      Table<K, V> table, K key) {
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    return new TablePlace<>(table, hash, found, key, false);
  }

  /** Searches once for the key that {@code borrow} stands for. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      TablePlace<K, V> findBorrowed(Table<K, V> table, @Nullable Borrow<K> borrow) {
    if (borrow == null) {
      return find(table, Casts.<K>cast(null));
    }
    int hash = borrow.keyHash();
    int found = TableSearch.findBorrowed(table, hash, borrow);
    return new TablePlace<>(table, hash, found, borrow, true);
  }

  @Override
  protected boolean found() {
    return position != NONE;
  }

  @Override
  protected K readKey() {
    if (found()) {
      return table.keyAt(position);
    }
    if (borrowed) {
      sought = absentKey(table, hash, Casts.<Borrow<K>>cast(sought));
      borrowed = false;
    }
    return Casts.cast(sought);
  }

  /** Builds a key, and checks that it is the absent one that was searched for. */
  private static <K extends @Nullable Object> K absentKey(
      Table<K, ?> table, int hash, Borrow<K> borrow) {
    int expected = table.modCount();
    K key = Checks.ownedKey(borrow);
    boolean agrees = Table.hash(key) == hash && table.find(hash, key) == NONE;
    table.checkModCount(expected);
    if (!agrees) {
      throw Checks.disagrees(borrow, key);
    }
    return key;
  }

  @Override
  protected V read() {
    return table.valueOrNullAt(position);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(position, value);
  }

  @Override
  protected Mut<V> handle() {
    return new TableHandle<>(table, position);
  }

  @Override
  protected void add(V value) {
    position = table.add(hash, readKey(), value);
  }

  @Override
  protected void delete() {
    sought = table.keyAt(position);
    borrowed = false;
    table.removeAt(position);
    position = NONE;
  }
}
