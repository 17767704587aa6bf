package dev.reform.collections.tree.node;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A run of a tree's entries, for the views and algorithms that all families share. */
public class TreeCursor<K extends @Nullable Object, V extends @Nullable Object> extends Walk<K, V>
    implements Cursor<K, V> {
  private boolean steppedBack;

  TreeCursor(Tree<K, V> tree, long front, long back) {
    super(tree, front, back);
  }

  TreeCursor(Walk<K, V> run) {
    super(run);
  }

  @Override
  public final void stepFront() {
    advance();
    steppedBack = false;
  }

  @Override
  public final void stepBack() {
    retreat();
    steppedBack = true;
  }

  /** Returns the leaf of the current entry. */
  final Node currentLeaf() {
    catchUp();
    return steppedBack ? backLeaf : leaf;
  }

  /** Returns the position of the current entry. */
  final long current() {
    return steppedBack ? backEntry() : frontEntry();
  }

  @Override
  public final K key() {
    return Casts.cast(currentLeaf().key(Positions.index(current())));
  }

  @Override
  public final V value() {
    return Casts.cast(currentLeaf().value(Positions.index(current())));
  }

  @Override
  public final void setValue(V value) {
    Sharing.setValue(tree, currentLeaf(), current(), value);
  }

  @Override
  public final KeyMut<K, V> handle() {
    return new TreeHandle<>(tree, current());
  }

  @Override
  public final LiveEntry<K, V> liveEntry(MapStore<K, V> store) {
    return TreeEntry.<K, V>at(this, currentLeaf(), current(), null, 0);
  }

  @Override
  public void remove() {
    removeTaken(current());
  }

  @Override
  public final TreeCursor<K, V> splitFront(int count) {
    long from = frontGap();
    skipFront(count);
    // A parallel stream splits until its parts are small, so each split must make progress.
    if (frontGap() <= from || !hasMore()) {
      throw Checks.damaged();
    }
    return new TreeCursor<>(tree, from, frontGap());
  }
}
