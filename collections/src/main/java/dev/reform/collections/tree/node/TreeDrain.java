package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** An iterator that owns a tree. It pops each entry, so that it keeps none that it has yielded. */
public final class TreeDrain<T extends @Nullable Object> implements TwoEnded<T> {
  private final Tree<?, ?> tree;
  private final Part part;

  private TreeDrain(Tree<?, ?> tree, Part part) {
    this.tree = tree;
    this.part = part;
  }

  /** Consumes {@code tree}, and returns {@code part} of each entry. */
  public static <T extends @Nullable Object> IntoIter<T> consume(Tree<?, ?> tree, Part part) {
    return Owned.<T>intoIter(new TreeDrain<T>(tree.detach(), part));
  }

  /** Removes the entries of a run, and returns {@code part} of each. */
  public static <T extends @Nullable Object> Drain<T> drain(TreeCursor<?, ?> run, Part part) {
    // The iterator is made first, so that running out of memory for it loses no entry.
    Tree<?, ?> target = run.tree.emptyCopy();
    Drain<T> drain = Owned.<T>drain(new TreeDrain<T>(target, part));
    WholeTree.<Object, Object>extract(Casts.cast(run), Casts.cast(target));
    return drain;
  }

  /** Removes the entries of a run that pass {@code test}, and returns {@code part} of each. */
  public static <K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      Drain<T> drainIf(TreeCursor<K, V> run, BiPredicate<? super K, ? super V> test, Part part) {
    Tree<K, V> target = run.tree.emptyCopy();
    Drain<T> drain = Owned.<T>drain(new TreeDrain<T>(target, part));
    WholeTree.<K, V>extractIf(run, test, target);
    return drain;
  }

  @Override
  public int len() {
    return tree.size;
  }

  @Override
  public boolean hasNext() {
    return tree.size > 0;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return Casts.cast(tree.pop(FIRST, part));
  }

  @Override
  public T nextBack() {
    return Casts.cast(tree.pop(LAST, part));
  }

  @Override
  public void skipFront(int count) {
    Splice.extract(tree, 0, Math.min(count, tree.size), tree.emptyCopy());
  }

  @Override
  public void skipBack(int count) {
    Splice.extract(tree, Math.max(0, tree.size - count), tree.size, tree.emptyCopy());
  }
}
