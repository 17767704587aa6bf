package dev.reform.collections.ints;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.core.KeyMut;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of a trie's entries. Buckets are not linked, so an end that leaves one finds the next from
 * the root, along a path that the last search left in the cache.
 */
final class TrieCursor<V extends @Nullable Object> implements Cursor<Long, V> {
  /** Where the cursor points before it has found an entry. */
  private static final Bucket NOWHERE = new Bucket(0, false);

  private final TrieStore<V> store;

  /** The first and last entries of the run, while it has {@code more}. */
  private Bucket front = NOWHERE;

  private int frontIndex;
  private Bucket back = NOWHERE;
  private int backIndex;
  private boolean more;

  private Bucket current = NOWHERE;
  private int currentIndex;

  /** Negative until it is counted. */
  private int remaining = -1;

  TrieCursor(TrieStore<V> store, long low, long high) {
    this.store = store;
    aim(low, high);
  }

  private void aim(long low, long high) {
    Bucket first = store.bucketNear(low, true);
    Bucket last = store.bucketNear(high, false);
    if (first != null && last != null) {
      front = first;
      frontIndex = first.indexNear(low, true);
      back = last;
      backIndex = last.indexNear(high, false);
      more = frontKey() <= backKey();
    }
  }

  private long frontKey() {
    return front.keys[frontIndex];
  }

  private long backKey() {
    return back.keys[backIndex];
  }

  @Override
  public boolean hasMore() {
    return more;
  }

  @Override
  public int remaining() {
    if (remaining < 0) {
      remaining =
          more ? store.top().rank(backKey(), true) - store.top().rank(frontKey(), false) : 0;
    }
    return remaining;
  }

  @Override
  public void stepFront() {
    take(front, frontIndex);
    if (more && ++frontIndex == front.size) {
      front = Objects.requireNonNull(store.bucketNear(longKey() + 1, true));
      frontIndex = 0;
    }
  }

  @Override
  public void stepBack() {
    take(back, backIndex);
    if (more && --backIndex < 0) {
      back = Objects.requireNonNull(store.bucketNear(longKey() - 1, false));
      backIndex = back.size - 1;
    }
  }

  private void take(Bucket bucket, int index) {
    current = bucket;
    currentIndex = index;
    more = front != back || frontIndex != backIndex;
    remaining--;
  }

  long longKey() {
    return current.keys[currentIndex];
  }

  @Override
  public Long key() {
    return longKey();
  }

  @Override
  public V value() {
    return Casts.cast(current.value(currentIndex));
  }

  @Override
  public void setValue(V value) {
    current.setValue(currentIndex, value);
  }

  @Override
  public KeyMut<Long, V> handle() {
    return new TrieHandle<>(store, current, currentIndex);
  }

  @Override
  public void remove() {
    if (more) {
      long low = frontKey();
      long high = backKey();
      store.removePresent(longKey());
      aim(low, high);
    } else {
      store.removePresent(longKey());
    }
  }

  @Override
  public Cursor<Long, V> splitFront(int count) {
    long low = frontKey();
    long middle = store.top().keyAt(store.top().rank(low, false) + count);
    remaining = remaining() - count;
    aim(middle, backKey());
    return new TrieCursor<>(store, low, middle - 1);
  }
}
