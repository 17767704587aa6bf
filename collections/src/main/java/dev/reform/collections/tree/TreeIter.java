package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.CursorSpliterator;
import dev.reform.collections.internal.TwoEnded;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The borrowing iterators of a tree. Each takes a whole leaf at a time off its cursor, so that the
 * JIT turns a for-each loop into a loop over that leaf's array.
 */
abstract class TreeIter<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TwoEnded<T> {
  final Tree<K, V> tree;
  private final int stamp;

  /**
   * What is left is the entries of {@link #leaf} from {@link #index} to {@link #end}, then this.
   */
  private final TreeCursor<K, V> rest;

  private Node leaf = Node.EMPTY;
  private int index;
  private int end;

  private TreeIter(Tree<K, V> tree, TreeCursor<K, V> run) {
    this.tree = tree;
    this.stamp = tree.stamp();
    this.rest = run;
  }

  /** Returns the item for an entry. */
  abstract T at(Node leaf, int index);

  @Override
  public final boolean hasNext() {
    tree.checkStamp(stamp);
    return index < end || rest.hasMore();
  }

  @Override
  public final T next() {
    tree.checkStamp(stamp);
    if (index >= end) {
      if (!rest.hasMore()) {
        throw new NoSuchElementException();
      }
      leaf = rest.frontLeaf();
      index = rest.frontIndex();
      end = rest.skipFrontLeaf();
    }
    return at(leaf, index++);
  }

  @Override
  protected final T nextBack() {
    TreeCursor<K, V> run = run();
    run.stepBack();
    return at(run.leaf(), run.index());
  }

  @Override
  public final int len() {
    tree.checkStamp(stamp);
    return end - index + rest.remaining();
  }

  /** Splits the run itself, so that a parallel stream of a range need not buffer it. */
  @Override
  public final Spliterator<T> spliterator() {
    tree.checkStamp(stamp);
    TreeCursor<K, V> run = run();
    return new CursorSpliterator<K, V, T>(
            tree, () -> run, false, this::current, Spliterator.ORDERED, null)
        .boundNow();
  }

  private T current(Cursor<K, V> cursor) {
    TreeCursor<K, V> run = (TreeCursor<K, V>) cursor;
    return at(run.leaf(), run.index());
  }

  /** Hands the unread entries of the leaf back to the cursor, which then has all that is left. */
  private TreeCursor<K, V> run() {
    rest.unskip(end - index);
    end = index;
    return rest;
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeIter<K, V, K> implements Iter<K> {
    Keys(Tree<K, V> tree, TreeCursor<K, V> run) {
      super(tree, run);
    }

    @Override
    K at(Node leaf, int index) {
      return Casts.cast(leaf.key(index));
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeIter<K, V, V> implements Iter<V> {
    Values(Tree<K, V> tree, TreeCursor<K, V> run) {
      super(tree, run);
    }

    @Override
    V at(Node leaf, int index) {
      return Casts.cast(leaf.payload(index));
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeIter<K, V, KeyValue<K, V>> implements Iter<KeyValue<K, V>> {
    Entries(Tree<K, V> tree, TreeCursor<K, V> run) {
      super(tree, run);
    }

    @Override
    KeyValue<K, V> at(Node leaf, int index) {
      return leaf.entry(index);
    }
  }

  /** Yields handles, as the {@link Mut} or {@link KeyMut} that {@code M} must be. */
  static final class Handles<K extends @Nullable Object, V extends @Nullable Object, M>
      extends TreeIter<K, V, M> implements IterMut<M> {
    Handles(Tree<K, V> tree, TreeCursor<K, V> run) {
      super(tree, run);
    }

    @Override
    M at(Node leaf, int index) {
      return Casts.cast(new TreeHandle<>(tree, leaf, index));
    }
  }
}
