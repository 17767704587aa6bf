package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.iter.CursorSpliterator;
import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The borrowing iterators of a tree. Each is the cursor of its own spliterator. */
public abstract class TreeIter<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TreeCursor<K, V> implements TwoEnded<T> {
  private TreeIter(TreeCursor<K, V> run) {
    super(run);
  }

  /** Returns the item for an entry. */
  abstract T at(Node leaf, int index, long entry);

  @Override
  public final boolean hasNext() {
    catchUp();
    return hasMore();
  }

  @Override
  public final T next() {
    int index = advance();
    return at(leaf, index, frontEntry());
  }

  @Override
  public final T nextBack() {
    int index = retreat();
    return at(backLeaf, index, backEntry());
  }

  @Override
  public final void remove() {
    throw new UnsupportedOperationException("remove");
  }

  @Override
  public final int len() {
    return remaining();
  }

  /** Splits the run itself, so that a parallel stream of a range need not buffer it. */
  @Override
  public final Spliterator<T> spliterator() {
    catchUp();
    return new CursorSpliterator<K, V, T>(
            tree, () -> this, false, this::itemOf, Spliterator.ORDERED, null)
        .boundNow();
  }

  private T itemOf(Cursor<K, V> cursor) {
    TreeCursor<K, V> run = (TreeCursor<K, V>) cursor;
    return at(run.currentLeaf(), Positions.index(run.current()), run.current());
  }

  /** Yields the keys. */
  public static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeIter<K, V, K> implements Iter<K> {
    /** Creates an iterator over a run. */
    public Keys(TreeCursor<K, V> run) {
      super(run);
    }

    @Override
    K at(Node leaf, int index, long entry) {
      return Casts.cast(leaf.key(index));
    }
  }

  /** Yields the values of a map. */
  public static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeIter<K, V, V> implements Iter<V> {
    /** Creates an iterator over a run. */
    public Values(TreeCursor<K, V> run) {
      super(run);
    }

    @Override
    V at(Node leaf, int index, long entry) {
      return Casts.cast(leaf.payload(index));
    }
  }

  /** Yields the entries of a map. */
  public static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeIter<K, V, KeyValue<K, V>> implements Iter<KeyValue<K, V>> {
    /** Creates an iterator over a run. */
    public Entries(TreeCursor<K, V> run) {
      super(run);
    }

    @Override
    KeyValue<K, V> at(Node leaf, int index, long entry) {
      return leaf.entry(index);
    }
  }

  /** Yields handles, as the {@link Mut} or {@link KeyMut} that {@code M} must be. */
  public static final class Handles<K extends @Nullable Object, V extends @Nullable Object, M>
      extends TreeIter<K, V, M> implements IterMut<M> {
    /** Creates an iterator over a run. */
    public Handles(TreeCursor<K, V> run) {
      super(run);
    }

    @Override
    M at(Node leaf, int index, long entry) {
      return Casts.cast(new TreeHandle<>(tree, entry));
    }
  }
}
