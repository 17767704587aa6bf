package dev.reform.collections.tree.node;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.frameworks.NeedsModule;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The engine of ConcurrentBTreeMap: a succession of trees, none of which changes once it is
 * published.
 *
 * <p>A reader takes the current tree from a volatile field, and needs nothing else. A writer takes
 * the lock, changes a {@link Sharing#draft draft} of the current tree, and publishes that. The
 * draft copies each node before it writes it, so a write that fails at any point is undone by
 * forgetting the draft. The garbage collector frees a version when its last reader has gone.
 *
 * <p>Each write therefore copies a path, about a kilobyte for each level, and writers never run in
 * parallel. A skip list is the better choice for a small map that is mostly written, and for many
 * writers on many cores.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
public final class Versions<K extends @Nullable Object, V extends @Nullable Object> {
  /** Not a monitor, since an update may block, and a monitor would pin a virtual thread. */
  private final ReentrantLock turn = new ReentrantLock();

  private volatile Tree<K, V> current;

  /** Publishes a first version, which the caller must not write again. */
  public Versions(Tree<K, V> first) {
    current = first;
  }

  /** Returns the newest version, for reading only. */
  public Tree<K, V> current() {
    return current;
  }

  /** Runs {@code change}, which must not keep its argument, and publishes what it has made. */
  public <R extends @Nullable Object> R write(Function<? super Tree<K, V>, R> change) {
    takeTurn();
    try {
      Tree<K, V> draft = newDraft();
      R result = change.apply(draft);
      current = draft;
      return result;
    } finally {
      turn.unlock();
    }
  }

  /** Does the same for user code. However that ends, the tree that it was given is consumed. */
  public <R extends @Nullable Object> R lend(Function<? super Tree<K, V>, R> change) {
    takeTurn();
    try {
      Tree<K, V> draft = newDraft();
      try {
        R result = change.apply(draft);
        current = draft.detach();
        return result;
      } finally {
        if (!draft.isConsumed()) {
          draft.consume();
          draft.giveUpNodes();
        }
      }
    } finally {
      turn.unlock();
    }
  }

  private void takeTurn() {
    if (turn.isHeldByCurrentThread()) {
      throw new IllegalStateException(
          "Cannot write to a ConcurrentBTreeMap from inside one of its own writes."
              + " In an update, write to the map that the update is given");
    }
    turn.lock();
  }

  private Tree<K, V> newDraft() {
    return Casts.cast(Sharing.draft(current, new Object()));
  }
}
