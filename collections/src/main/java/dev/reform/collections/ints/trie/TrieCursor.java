package dev.reform.collections.ints.trie;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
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

  @Override
  public void skipFront(int count) {
    if (shorten(count)) {
      aim(store.top().keyAt(store.top().rank(frontKey(), false) + count), backKey());
    }
  }

  @Override
  public void skipBack(int count) {
    if (shorten(count)) {
      aim(frontKey(), store.top().keyAt(store.top().rank(backKey(), false) - count));
    }
  }

  /** Counts entries off, and tells whether any are left. */
  private boolean shorten(int count) {
    remaining = Math.max(0, remaining() - count);
    more = remaining > 0;
    return more;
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
    skipFront(count);
    return new TrieCursor<>(store, low, frontKey() - 1);
  }
}
