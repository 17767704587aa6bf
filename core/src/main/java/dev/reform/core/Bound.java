package dev.reform.core;

import com.google.gson.annotations.Expose;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One end of a range: a value that is in it, a value that is just outside it, or no end at all.
 *
 * <pre>{@code
 * map.range(Bound.included("a"), Bound.excluded("n"))
 * }</pre>
 *
 * @param <T> the type of the keys or indexes
 */
public sealed interface Bound<T extends @Nullable Object> extends Serializable {
  /** Returns the end of a range that has {@code value} in it. O(1). */
  static <T extends @Nullable Object> Bound<T> included(T value) {
    return new Included<>(value);
  }

  /** Returns the end of a range that stops short of {@code value}. O(1). */
  static <T extends @Nullable Object> Bound<T> excluded(T value) {
    return new Excluded<>(value);
  }

  /** Returns the end of a range that goes on as far as there are elements. O(1). */
  static <T extends @Nullable Object> Bound<T> unbounded() {
    return new Unbounded<>();
  }

  /**
   * Returns the upper end of all Strings that start with {@code prefix}, in natural order. It is
   * unbounded if no String comes after them all. O(length of the prefix).
   *
   * <pre>{@code
   * paths.range(Bound.included("/api/"), Bound.afterPrefix("/api/"))
   * }</pre>
   */
  static Bound<String> afterPrefix(String prefix) {
    int last = prefix.length() - 1;
    while (last >= 0 && prefix.charAt(last) == Character.MAX_VALUE) {
      last--;
    }
    return last < 0
        ? unbounded()
        : excluded(prefix.substring(0, last) + (char) (prefix.charAt(last) + 1));
  }

  /** An end whose value is in the range. */
  record Included<T extends @Nullable Object>(@Expose T value) implements Bound<T> {
    @Serial private static final long serialVersionUID = 1L;
  }

  /** An end whose value is outside the range. */
  record Excluded<T extends @Nullable Object>(@Expose T value) implements Bound<T> {
    @Serial private static final long serialVersionUID = 1L;
  }

  /** No end. */
  record Unbounded<T extends @Nullable Object>() implements Bound<T> {
    @Serial private static final long serialVersionUID = 1L;
  }
}
