package dev.reform.collections.internal.engine;

import org.jspecify.annotations.Nullable;

/** The one unchecked cast that the engines use to read their untyped arrays. */
public final class Casts {
  private Casts() {}

  /** Returns {@code value} as the type that the caller knows it to have, null or not. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <T extends @Nullable Object> T cast(@Nullable Object value) {
    return (T) value;
  }
}
