package dev.reform.collections.ints.trie;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Mut;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The engine of TrieMap and TrieSet. {@link TrieNode} describes the layout. */
public final class TrieStore<V extends @Nullable Object> extends NumberStore<Long, V> {
  /** Null when there are no keys. */
  public @Nullable TrieNode root;

  public TrieStore(boolean valued) {
    super(valued);
  }

  @Override
  public Long box(long key) {
    return key;
  }

  @Override
  public long unbox(Object key) {
    return (Long) key;
  }

  @Override
  public int size() {
    return root == null ? 0 : root.size;
  }

  /**
   * Returns the only bucket that could hold {@code key}. The skipped digits are not compared on the
   * way down, since a bucket holds whole keys.
   */
  private @Nullable Bucket bucketFor(long key) {
    TrieNode node = root;
    while (node instanceof TrieBranch branch) {
      node = branch.children[branch.digit(key)];
    }
    return (Bucket) node;
  }

  /** Returns the bucket that holds {@code key} or else the next key on one side of it, if any. */
  @Nullable Bucket bucketNear(long key, boolean above) {
    return root == null ? null : root.seek(key, above);
  }

  /** Returns the root of a trie that is not empty. */
  TrieNode top() {
    return Objects.requireNonNull(root);
  }

  @Override
  public @Nullable Object find(long key) {
    Bucket bucket = bucketFor(key);
    if (bucket == null) {
      return ABSENT;
    }
    int index = bucket.indexOf(key);
    return index < 0 ? ABSENT : bucket.value(index);
  }

  @Override
  public @Nullable Object assign(long key, V value) {
    Bucket bucket = bucketFor(key);
    int index = bucket == null ? -1 : bucket.indexOf(key);
    if (bucket == null || index < 0) {
      addAbsent(key, value);
      return ABSENT;
    }
    Object old = bucket.value(index);
    bucket.setValue(index, value);
    return old;
  }

  private void addAbsent(long key, V value) {
    if (size() == Capacity.MAX_ARRAY) {
      throw Capacity.full(size() + 1L, Capacity.MAX_ARRAY);
    }
    setRoot(root == null ? Bucket.of(key, value, valued) : root.add(key, value, valued));
  }

  @Override
  public @Nullable Object remove(long key) {
    Object old = find(key);
    if (Absent.isPresent(old)) {
      removePresent(key);
    }
    return old;
  }

  void removePresent(long key) {
    setRoot(top().remove(key));
  }

  private void setRoot(@Nullable TrieNode node) {
    root = node;
    changed();
  }

  @Override
  public void removeAll(KeyInterval keys) {
    splitOff(keys);
  }

  /** Moves those of {@code keys} that are present to a new store, whole subtrees at a time. */
  public TrieStore<V> splitOff(KeyInterval keys) {
    TrieStore<V> moved = new TrieStore<>(valued);
    if (root != null && !keys.isEmpty()) {
      moved.root = root.part(keys, true);
      if (moved.root != null) {
        int expected = modCount();
        setRoot(root.part(keys, false));
        noteIfEmptied(expected);
      }
    }
    return moved;
  }

  /** Moves everything here from {@code other}, whose values win. */
  public void append(TrieStore<V> other) {
    if (other == this) {
      throw Checks.appendedToItself();
    }
    if (root == null && other.root != null) {
      setRoot(other.root);
    } else {
      assignAll(other);
    }
    other.clear();
  }

  /** Copies everything here from {@code other}, whose values win. */
  public void assignAll(TrieStore<? extends V> other) {
    if (root == null && other.root != null) {
      setRoot(other.root.copy());
      return;
    }
    for (TrieCursor<? extends V> cursor = other.cursor(KeyInterval.ALL); cursor.hasMore(); ) {
      cursor.stepFront();
      assign(cursor.longKey(), cursor.value());
    }
  }

  /** Consumes this store, and returns a new one with its contents. */
  public TrieStore<V> detach() {
    consume();
    return splitOff(KeyInterval.ALL);
  }

  @Override
  public long endKey(boolean last) {
    Bucket bucket =
        Objects.requireNonNull(bucketNear(last ? Long.MAX_VALUE : Long.MIN_VALUE, !last));
    return bucket.keys[last ? bucket.size - 1 : 0];
  }

  @Override
  public @Nullable Object seek(long key, boolean above, Part part) {
    Bucket bucket = bucketNear(key, above);
    if (bucket == null) {
      return ABSENT;
    }
    int index = bucket.indexNear(key, above);
    return part.of(bucket.keys[index], bucket.value(index));
  }

  @Override
  public TrieCursor<V> cursor(KeyInterval keys) {
    return new TrieCursor<>(this, keys.low(), keys.high());
  }

  @Override
  public Place<Long, V> place(Long key) {
    return placeOf(key);
  }

  public Place<Long, V> placeOf(long key) {
    return new TriePlace(key);
  }

  private final class TriePlace extends Place<Long, V> {
    private final long key;
    private @Nullable Bucket bucket;

    /** Negative if the key is absent. */
    private int index;

    TriePlace(long key) {
      super(TrieStore.this);
      this.key = key;
      locate();
    }

    private void locate() {
      bucket = bucketFor(key);
      index = bucket == null ? -1 : bucket.indexOf(key);
    }

    @Override
    protected boolean found() {
      return index >= 0;
    }

    @Override
    protected Long readKey() {
      return key;
    }

    @Override
    protected V read() {
      return Casts.cast(Objects.requireNonNull(bucket).value(index));
    }

    @Override
    protected void write(V value) {
      Objects.requireNonNull(bucket).setValue(index, value);
    }

    @Override
    protected Mut<V> handle() {
      return new TrieHandle<>(TrieStore.this, Objects.requireNonNull(bucket), index);
    }

    @Override
    protected void add(V value) {
      addAbsent(key, value);
      locate();
    }

    @Override
    protected void delete() {
      removePresent(key);
      index = -1;
    }
  }
}
