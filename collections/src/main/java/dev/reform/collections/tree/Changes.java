package dev.reform.collections.tree;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.node.Diff;
import dev.reform.collections.tree.node.Tree;
import dev.reform.core.iter.Items;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What {@code diff} returns. It looks for a change only when it is asked for one. */
final class Changes<K extends @Nullable Object, V extends @Nullable Object>
    implements Items<Change<K, V>> {
  private final Diff diff;

  /** Whether the diff is on a change that has not been yielded. */
  private boolean pending;

  Changes(Tree<?, ?> older, Tree<?, ?> newer) {
    diff = new Diff(older, newer);
  }

  @Override
  public boolean hasNext() {
    diff.checkValid();
    pending = pending || diff.findNext();
    return pending;
  }

  @Override
  public Change<K, V> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    pending = false;
    return new Change<K, V>(
        Casts.<K>cast(diff.key()),
        Absent.<V>toOption(diff.before()),
        Absent.<V>toOption(diff.after()));
  }
}
