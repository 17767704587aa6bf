package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.Str;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.serial.StreamChecks;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A positive count for each key, and the total of the counts.
 *
 * <p>The keys are in a {@link Table}, where the value of each is a cell: an array of longs, made
 * when the key is inserted. Counting a key again writes to its cell and allocates nothing. The cell
 * moves with its key, so the table packs, grows and handles collisions as it does for any map.
 *
 * <pre>
 *   slots   | "prince"  o | "extraordinary"  o |
 *                       |                    |
 *             | count | packed key |     | count |
 * </pre>
 *
 * <p>Counters mostly count words. So the cell of a short String also holds its chars, packed by
 * {@link ShortText}, and adding a {@link Str} compares one long there. That spares it a loop, and
 * the two cache misses that lead to the chars of a String.
 *
 * <p>To the shared views and iterators this is a store of Longs, and no cell ever leaves it. Its
 * modCount moves whenever the table's does. No count exceeds the total, so a total that does not
 * overflow shows that no count does.
 */
public final class CountTable<K extends @Nullable Object> extends MapStore<K, Long> {
  final Table<K, long[]> table = Table.empty(true);
  private long total;

  /** Creates an empty table. */
  public CountTable() {}

  /** Returns the sum of the counts. */
  public long total() {
    return total;
  }

  /** Returns the count of {@code key}, or 0. */
  public long count(@Nullable Object key) {
    return countIn(table.lookup(key, Part.VALUE));
  }

  /** Does the same for the key that {@code borrow} stands for. */
  public long countBorrowed(@Nullable Borrow<K> borrow) {
    return countIn(table.lookupBorrowed(borrow, Part.VALUE));
  }

  private static long countIn(@Nullable Object answer) {
    return answer instanceof long[] cell ? cell[0] : 0;
  }

  /** Adds {@code n}, of either sign, to the count of {@code key}, and returns the new count. */
  public long add(K key, long n) {
    int expected = modCount();
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    checkModCount(expected);
    if (found != NONE || n <= 0) {
      return addAt(found, n, key);
    }
    insert(hash, key, n);
    return n;
  }

  /** Does the same for the key that {@code borrow} stands for, and builds it only to insert it. */
  public long addBorrowed(@Nullable Borrow<K> borrow, long n) {
    if (borrow == null) {
      return add(Casts.<K>cast(null), n);
    }
    int expected = modCount();
    if (n <= 0) {
      int found = table.findBorrowed(borrow);
      checkModCount(expected);
      return addAt(found, n, borrow);
    }
    long[] cell = cellOf(borrow);
    if (cell != null) {
      checkModCount(expected);
      total = totalWith(n);
      return cell[0] += n;
    }
    K key = Checks.ownedKey(borrow);
    checkModCount(expected);
    return add(key, n);
  }

  /** Returns the cell of the key that {@code borrow} stands for, or null. */
  private long @Nullable [] cellOf(Borrow<K> borrow) {
    long packed = borrow instanceof Str text ? ShortText.pack(text) : ShortText.UNPACKED;
    if (packed != ShortText.UNPACKED) {
      int first = table.candidate(ShortText.hash(packed), NONE);
      long[] cell = first == NONE ? null : table.valueAt(first);
      if (cell != null && cell.length > 1 && cell[1] == packed) {
        return cell;
      }
    }
    return table.lookupBorrowed(borrow, Part.VALUE) instanceof long[] cell ? cell : null;
  }

  private static long[] newCell(@Nullable Object key, long count) {
    long packed = key instanceof String text ? ShortText.pack(text) : ShortText.UNPACKED;
    return packed == ShortText.UNPACKED ? new long[] {count} : new long[] {count, packed};
  }

  /** Adds to what a search for {@code key} found. That may be NONE unless {@code n} is positive. */
  private long addAt(int found, long n, @Nullable Object key) {
    long old = found == NONE ? 0 : countAt(found);
    if (n < -old) {
      throw new IllegalArgumentException(
          "Cannot add " + n + " to the count of " + key + ", which is " + old);
    }
    if (n == -old) {
      discard(found);
    } else {
      total = totalWith(n);
      table.valueAt(found)[0] += n;
    }
    return old + n;
  }

  /** Returns the total plus {@code n}, or throws if that overflows. */
  private long totalWith(long n) {
    if (n > Long.MAX_VALUE - total) {
      throw new ArithmeticException("Adding " + n + " would overflow the total of " + total);
    }
    return total + n;
  }

  long countAt(int position) {
    return table.valueAt(position)[0];
  }

  /** Replaces the count at {@code position} with a positive one. */
  void setAt(int position, long count) {
    long[] cell = table.valueAt(position);
    total = totalWith(positive(count) - cell[0]);
    cell[0] = count;
  }

  private static long positive(long count) {
    if (count <= 0) {
      throw new IllegalArgumentException("count is not positive: " + count);
    }
    return count;
  }

  /** Inserts an absent key with a positive count, and returns its position. */
  int insert(int hash, K key, long count) {
    long unused = totalWith(positive(count));
    int before = table.modCount();
    try {
      int position = table.add(hash, key, newCell(key, count));
      total += count;
      return position;
    } finally {
      // An insertion that fails may have moved the entries already.
      changed(table.modCount() - before);
    }
  }

  /** Removes {@code key}, and tells whether it was there. */
  public boolean remove(@Nullable Object key) {
    return discard(table.find(key));
  }

  /** Does the same for the key that {@code borrow} stands for. */
  public boolean removeBorrowed(@Nullable Borrow<K> borrow) {
    return discard(table.findBorrowed(borrow));
  }

  /** Removes what a search returned, and tells whether that was an entry. */
  boolean discard(int found) {
    if (found != NONE) {
      total -= countAt(found);
      changed();
    }
    return table.discard(found);
  }

  /** Gives this new table the keys and counts of {@code source}. */
  public void copyFrom(CountTable<K> source) {
    WholeTable.putAll(table, source.table, false);
    for (int at = table.first(), left = size(); left > 0; at = table.after(at), left--) {
      table.setValueAt(at, table.valueAt(at).clone());
    }
    total = source.total;
  }

  /** Moves the counts of another table here, one by one, so that a failure loses none. */
  public void moveFrom(CountTable<K> source) {
    long unused = totalWith(source.total);
    while (source.size() > 0) {
      int expected = source.modCount();
      int first = source.table.first();
      add(source.table.keyAt(first), source.countAt(first));
      source.checkModCount(expected);
      source.discard(first);
    }
  }

  /** Calls {@code action} on each entry in order, and fails if it changes the structure. */
  public void forEachCount(ObjLongConsumer<? super K> action) {
    table.forEach((key, cell) -> action.accept(key, cell[0]));
  }

  /** Empties the table, and returns its entries. */
  public DoubleEnded<KeyValue<K, Long>> drain() {
    Drained<KeyValue<K, long[]>> entries = new Drained<>(table);
    total = 0;
    emptied();
    return entries.map(entry -> new KeyValue<K, Long>(entry.key(), entry.value()[0]));
  }

  /** Consumes the table, and returns its entries. */
  public DoubleEnded<KeyValue<K, Long>> intoEntries() {
    Cursor<K, long[]> entries = WholeTable.intoCursor(table);
    consume();
    return Cursors.<K, long[], KeyValue<K, Long>>removing(
        entries, entry -> new KeyValue<K, Long>(entry.key(), entry.value()[0]));
  }

  /** Writes the length, and each key followed by its count. */
  public void writeEntries(ObjectOutputStream out) throws IOException {
    int expected = modCount();
    out.writeInt(size());
    for (int at = table.first(), left = size(); left > 0; at = table.after(at), left--) {
      out.writeObject(table.keyAt(at));
      checkModCount(expected);
      out.writeLong(countAt(at));
    }
  }

  /** Reads what {@link #writeEntries} wrote into this new table. */
  public void readEntries(ObjectInputStream in) throws IOException, ClassNotFoundException {
    // Runs after the reader's own validation, which may move entries and drop repeated keys.
    in.registerValidation(this::recount, -1);
    TableReader.read(
        in,
        Table.LIMIT,
        table,
        key -> {
          long count = in.readLong();
          if (count <= 0 || count > Long.MAX_VALUE - total) {
            throw StreamChecks.refusal(
                in, "The count " + count + " is not positive, or overflows the total of " + total);
          }
          total += count;
          changed();
          return newCell(key, count);
        });
  }

  private void recount() {
    total = 0;
    forEachCount((key, count) -> total += count);
    changed();
  }

  // The store that the shared views work on

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public Object lookup(@Nullable Object key) {
    long count = count(key);
    return count == 0 ? Absent.ABSENT : count;
  }

  @Override
  public @Nullable Object put(K key, Long count) {
    return place(key).put(count);
  }

  @Override
  public @Nullable Object delete(@Nullable Object key) {
    return place(Casts.<K>cast(key)).remove();
  }

  @Override
  public Place<K, Long> place(K key) {
    return new CountPlace<>(this, key);
  }

  @Override
  public void clear() {
    table.clear();
    total = 0;
    emptied();
  }

  @Override
  public Cursor<K, Long> cursor() {
    return new CountCursor<>(this);
  }
}
