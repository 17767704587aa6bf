package dev.reform.collections.tree;

import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.TwoEnded;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Yields the entries of a tree that nobody else has, and lets go of each as it does. The tree is
 * never searched again, so nothing is slid or rebalanced.
 */
final class Emptying<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TwoEnded<T> {
  private final TreeCursor<K, V> run;
  private final Function<Cursor<K, V>, T> projection;
  private int remaining;

  Emptying(Tree<K, V> tree, Function<Cursor<K, V>, T> projection) {
    this.run = tree.cursor();
    this.projection = projection;
    this.remaining = tree.size;
  }

  @Override
  public int len() {
    return remaining;
  }

  @Override
  public boolean hasNext() {
    return remaining > 0;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    run.stepFront();
    return takeCurrent();
  }

  @Override
  protected T nextBack() {
    run.stepBack();
    return takeCurrent();
  }

  private T takeCurrent() {
    T item = projection.apply(run);
    run.leaf().forget(run.index());
    remaining--;
    return item;
  }
}
