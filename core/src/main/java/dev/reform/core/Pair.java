package dev.reform.core;

import com.google.gson.annotations.Expose;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Two values, either of which may be null.
 *
 * @param first the first value
 * @param second the second value
 * @param <A> the type of the first value
 * @param <B> the type of the second value
 */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(
    @Expose A first, @Expose B second) implements Serializable {
  @Serial private static final long serialVersionUID = 1L;
}
