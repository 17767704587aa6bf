package dev.reform.collections.internal.engine;

import dev.reform.collections.internal.check.Checks;

/**
 * The part of an engine that stands in for a borrow checker.
 *
 * <p>Every structural change moves the modCount. A handle, iterator or callback site remembers the
 * modCount it started with and calls {@link #checkModCount} before it touches the engine. Consuming
 * moves the modCount too, so that one comparison catches both faults.
 */
public abstract class Store {
  private int modCount;
  private boolean consumed;

  /** Creates a live store. */
  protected Store() {}

  /** Returns a number that every structural change alters. */
  public final int modCount() {
    return modCount;
  }

  /** Records a structural change. */
  public final void changed() {
    modCount++;
  }

  /** Records {@code times} structural changes, possibly none, without a branch to mispredict. */
  public final void changed(int times) {
    modCount += times;
  }

  /** Throws unless the structure is as it was when {@link #modCount()} gave {@code expected}. */
  public final void checkModCount(int expected) {
    if (modCount != expected) {
      throw consumed ? Checks.consumed() : Checks.stale();
    }
  }

  /** Throws if the store has been consumed. */
  public final void checkLive() {
    if (consumed) {
      throw Checks.consumed();
    }
  }

  /** Tells whether the store has been consumed. */
  public final boolean isConsumed() {
    return consumed;
  }

  /** Ends the life of this store. The caller then moves the storage out of it. */
  public final void consume() {
    checkLive();
    consumed = true;
    modCount++;
  }
}
