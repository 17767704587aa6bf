package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.LIMIT;
import static dev.reform.collections.hash.Index.NONE;

import dev.reform.collections.hash.Crowd.Node;
import dev.reform.collections.internal.Capacity;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table whose entries are linked in order of use, and which evicts the first when it is too full.
 *
 * <pre>
 *   position   NONE      0        1        2
 *   links    | 0   2 | 1   -1 | 2   0 | -1  1 |      previous, next: the order is 2, 1, 0
 * </pre>
 *
 * <p>The links form a ring through NONE, so the ends are no special case. They are ints, so using a
 * key stores no reference and costs the collector nothing. A new key takes the position that was
 * last given up, so a full cache neither allocates nor packs. It goes in before the oldest goes
 * out, as only going in can fail; for that the arrays have room for one more than the limit.
 */
final class LruTable<K extends @Nullable Object, V extends @Nullable Object> extends Table<K, V> {
  /** The greatest limit. */
  static final int MAX_LIMIT = LIMIT - 1;

  private static final int[] NO_LINKS = {NONE, NONE};

  int limit;
  @Nullable BiConsumer<? super K, ? super V> listener;

  /** Two for NONE, and two for each position. */
  int[] links = NO_LINKS;

  /** How many positions have been used: each has an entry or is on the free list. */
  int used;

  /** The head of the free list, which runs through the next links to NONE. */
  int free = NONE;

  LruTable(int limit) {
    super(true);
    this.limit = limit;
  }

  @Override
  int first() {
    return after(NONE);
  }

  @Override
  int last() {
    return before(NONE);
  }

  @Override
  int after(int position) {
    return links[2 * position + 3];
  }

  @Override
  int before(int position) {
    return links[2 * position + 2];
  }

  private void join(int previous, int next) {
    links[2 * previous + 3] = next;
    links[2 * next + 2] = previous;
  }

  private void linkLast(int position) {
    join(last(), position);
    join(position, NONE);
  }

  private void unlink(int position) {
    join(before(position), after(position));
  }

  @Override
  int touch(int found) {
    if (found != NONE && found != last()) {
      unlink(found);
      linkLast(found);
      changed();
    }
    return found;
  }

  @Override
  int add(int hash, K key, V value) {
    Node node = prepare(hash, key);
    if (size == capacity()) {
      grow();
    }
    int position = free;
    if (position == NONE) {
      position = used++;
    } else {
      free = after(position);
    }
    occupy(position, hash, key, value, node);
    linkLast(position);
    return position;
  }

  private void grow() {
    checkLive();
    int roomy = Index.roundUp(Capacity.grown(size, size + 1L, LIMIT));
    rebuild(Math.min(roomy, Math.max(limit, size) + 1));
  }

  @Override
  void removeAt(int position) {
    vacate(position);
    hashes[position] = NONE;
    unlink(position);
    links[2 * position + 3] = free;
    free = position;
  }

  @Override
  boolean settle() {
    return size <= limit || evict();
  }

  /** Removes the oldest entry, and then tells the listener. Returns false if that made a change. */
  private boolean evict() {
    int oldest = first();
    if (listener == null) {
      removeAt(oldest);
      return true;
    }
    K key = keyAt(oldest);
    V value = valueAt(oldest);
    removeAt(oldest);
    int stamp = stamp();
    listener.accept(key, value);
    return stamp == stamp();
  }

  /** Sets the limit, evicting down to it. The limit is never below the size when user code runs. */
  void setLimit(int target) {
    while (size > target) {
      limit = size - 1;
      evict();
    }
    limit = target;
    if (capacity() / 2 > target) {
      shrinkToFit();
    }
  }

  @Override
  void pack(@Nullable Object[] toSlots, int[] toHashes) {
    int[] toLinks = new int[2 * toHashes.length + 2];
    for (int from = first(), to = 0; from != NONE; from = after(from), to++) {
      toSlots[2 * to] = slots[2 * from];
      toSlots[2 * to + 1] = slots[2 * from + 1];
      toHashes[to] = hashes[from];
    }
    links = toLinks;
    join(NONE, NONE);
    for (int position = 0; position < size; position++) {
      linkLast(position);
    }
    used = size;
    free = NONE;
  }

  @Override
  void resetOrder() {
    if (capacity() == 0) {
      links = NO_LINKS;
    } else {
      join(NONE, NONE);
    }
    used = 0;
    free = NONE;
  }

  @Override
  Table<K, V> emptyWithThisOrder() {
    LruTable<K, V> heir = new LruTable<>(limit);
    heir.links = links;
    return heir;
  }
}
