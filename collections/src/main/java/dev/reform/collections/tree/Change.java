package dev.reform.collections.tree;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.core.Option;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one key differs between two trees, as {@link BTreeMap#diff} reports it. The key was added if
 * {@code before} is None, and removed if {@code after} is; otherwise its value was replaced.
 *
 * @param key the key; the newer tree's, if both trees have it
 * @param before its value in the older tree
 * @param after its value in the newer tree
 * @param <K> the type of the key
 * @param <V> the type of the values; in a set, each element is its own value
 */
public record Change<K extends @Nullable Object, V extends @Nullable Object>(
    @Expose @JsonProperty K key,
    @Expose @JsonProperty Option<V> before,
    @Expose @JsonProperty Option<V> after)
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /**
   * Creates a change. O(1).
   *
   * @throws NullPointerException if either Option is null
   */
  public Change {
    Objects.requireNonNull(before, "before");
    Objects.requireNonNull(after, "after");
  }
}
