package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.LIMIT;
import static dev.reform.collections.hash.Index.NONE;

import dev.reform.collections.hash.Crowd.Node;
import dev.reform.collections.internal.Capacity;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table whose entries lie in the order they were inserted.
 *
 * <p>An insertion appends and a removal leaves a hole. Both ends of a run of holes hold minus its
 * length in place of a hash, so one step in either direction clears any run:
 *
 * <pre>
 *   hashes   | -2 | -2 | a | b | -4 | . | . | -4 | c | -1 | d |   |   |
 *                                                             ^ end
 * </pre>
 *
 * <p>So a walk costs the size however many keys have gone, both ends are found in O(1), and a
 * removal neither moves an entry nor allocates. Holes are squeezed out only when an insertion finds
 * the arrays used up. Writes run along the arrays, which suits caches and collectors' barriers; the
 * price is that a table whose keys keep changing needs a quarter of its capacity spare.
 */
final class DenseTable<K extends @Nullable Object, V extends @Nullable Object> extends Table<K, V> {
  /** The most room to make on the word of a size hint, which counts repeated keys too. */
  private static final int TRUSTED_HINT = 1 << 20;

  /** One past the last entry: no hole comes last. */
  int end;

  DenseTable(boolean hasValues) {
    super(hasValues);
  }

  @Override
  int first() {
    return size == 0 ? NONE : atOrAfter(0);
  }

  @Override
  int last() {
    return end - 1;
  }

  @Override
  int after(int position) {
    return atOrAfter(position + 1);
  }

  @Override
  int before(int position) {
    return atOrBefore(position - 1);
  }

  /** Returns {@code position}, or the entry after the run of holes that starts there. */
  int atOrAfter(int position) {
    int hash = hashes[position];
    return hash < 0 ? position - hash : position;
  }

  /** Returns {@code position}, or the entry before the run of holes that ends there. */
  int atOrBefore(int position) {
    int hash = hashes[position];
    return hash < 0 ? position + hash : position;
  }

  @Override
  int advance(int position, int count) {
    return end - first() == size ? position + count : super.advance(position, count);
  }

  @Override
  int add(int hash, K key, V value) {
    Node node = prepare(hash, key);
    if (end == capacity()) {
      makeRoom(size + 1);
    }
    int position = end++;
    occupy(position, hash, key, value, node);
    return position;
  }

  @Override
  void removeAt(int position) {
    vacate(position);
    int[] hashes = this.hashes;
    int from = position == 0 ? 0 : position + holeOrZero(hashes[position - 1]);
    if (position == end - 1) {
      end = from;
      return;
    }
    int to = position - holeOrZero(hashes[position + 1]);
    int mark = from - to - 1;
    hashes[position] = mark;
    hashes[from] = mark;
    hashes[to] = mark;
  }

  /** Returns the lesser of {@code hash} and 0, without a branch, which could not be predicted. */
  private static int holeOrZero(int hash) {
    return hash & (hash >> 31);
  }

  /** Makes room to append {@code additional} entries, with more to spare if it has to grow. */
  void reserve(int additional) {
    int needed = Capacity.needed(size, additional, LIMIT);
    if (additional > capacity() - end) {
      makeRoom(needed);
    }
  }

  /** Makes room to append {@code additional} entries, and no more. */
  void reserveExact(int additional) {
    int needed = Capacity.needed(size, additional, LIMIT);
    if (additional > capacity() - end) {
      rebuild(Math.max(needed, capacity()));
    }
  }

  /** Prepares an empty table for about {@code hint} keys. */
  void expect(int hint) {
    if (size == 0 && hint > 0) {
      reserveExact(Math.min(hint, TRUSTED_HINT));
    }
  }

  /** Packs in place only if that frees a quarter of the arrays, which pays for the next time. */
  private void makeRoom(int needed) {
    checkLive();
    int capacity = capacity();
    boolean enough = needed <= capacity && (size <= capacity / 4 * 3 || capacity == LIMIT);
    rebuild(enough ? capacity : Index.roundUp(Capacity.grown(capacity, needed, LIMIT)));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  void pack(@Nullable Object[] toSlots, int[] toHashes) {
    copyEntries(toSlots, toHashes);
    if (toSlots == slots) {
      Arrays.fill(toSlots, size << shift, end << shift, null);
    }
    end = size;
  }

  /** Copies one by one up to the last hole, and then in bulk. The targets may be the sources. */
  private void copyEntries(@Nullable Object[] toSlots, int[] toHashes) {
    int from = Math.max(first(), 0);
    int to = 0;
    for (; end - from > size - to; from = after(from), to++) {
      toHashes[to] = hashes[from];
      toSlots[to << shift] = slots[from << shift];
      if (shift != 0) {
        toSlots[2 * to + 1] = slots[2 * from + 1];
      }
    }
    System.arraycopy(slots, from << shift, toSlots, to << shift, (size - to) << shift);
    System.arraycopy(hashes, from, toHashes, to, size - to);
  }

  @Override
  void resetOrder() {
    end = 0;
  }

  /** Inserts the entries of another table. If {@code move}, that one loses them. */
  void putAll(DenseTable<K, V> source, boolean move) {
    if (size > 0 || source.crowds != null) {
      expect(source.size);
      putEach(source, move);
    } else if (source.size > 0) {
      reserveExact(source.size);
      source.copyEntries(slots, hashes);
      size = source.size;
      end = size;
      indexAll();
      if (move) {
        source.clear();
      }
    }
  }

  @Override
  Table<K, V> emptyWithThisOrder() {
    DenseTable<K, V> heir = new DenseTable<>(shift != 0);
    heir.end = end;
    return heir;
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    int stamp = stamp();
    for (int position = 0; position < end; position++) {
      position = atOrAfter(position);
      action.accept(keyAt(position), valueAt(position));
      checkStamp(stamp);
    }
  }

  @Override
  public Iterator<K> keyIterator() {
    return new DenseViewIterator.Keys<>(this);
  }

  @Override
  public Iterator<V> valueIterator() {
    return new DenseViewIterator.Values<>(this);
  }

  @Override
  public Iterator<Map.Entry<K, V>> entryIterator() {
    return new DenseViewIterator.Entries<>(this);
  }
}
