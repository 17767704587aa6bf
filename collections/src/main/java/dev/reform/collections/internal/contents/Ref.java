package dev.reform.collections.internal.contents;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/**
 * The base of what {@code asRef()} returns: an object that equals, hashes and prints as its owner
 * does.
 *
 * <p>Each subclass holds its owner by the owner's own class and passes every read straight on, so
 * that the JIT compiles a read through it as it would the owner's.
 */
public abstract class Ref {
  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** Creates a ref. */
  protected Ref() {}

  /** Returns the collection that this shows. It must never reach the holder of the ref. */
  protected abstract Object owner();

  /** Returns the owner of {@code object} if that is a ref, or else {@code object} itself. */
  public static <T extends @Nullable Object> T unwrap(T object) {
    return object instanceof Ref ref ? Casts.<T>cast(ref.owner()) : object;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return owner().equals(unwrap(other));
  }

  @Override
  public final int hashCode() {
    return owner().hashCode();
  }

  @Override
  public final String toString() {
    return owner().toString();
  }
}
