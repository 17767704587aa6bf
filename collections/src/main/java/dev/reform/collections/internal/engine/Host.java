package dev.reform.collections.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * An engine that two public objects can share: a drop-in, and the facade that its {@code backing()}
 * returns.
 *
 * @param <S> the type of the engine itself
 */
public interface Host<S extends Host<S>> {
  /** Tells whether the contents have been consumed. */
  boolean isConsumed();

  /** Returns the facade that shares this engine with a drop-in, or null if it is not shared. */
  @Nullable Object facade();

  /** Records the facade, and publishes it safely to the other threads that read the drop-in. */
  void setFacade(Object facade);

  /**
   * Returns the one engine that a deserialized drop-in and its facade are to share. This engine is
   * the drop-in's. In a cyclic graph the facade's may still be being filled.
   *
   * @param filled whether this engine has been read in full, and is not merely empty
   */
  S unite(S facades, boolean filled);

  /** Fills this empty engine with the contents of another. */
  void copyFrom(S source);
}
