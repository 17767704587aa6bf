package dev.reform.core;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import java.beans.Transient;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable {@link Map.Entry}, equal to any other entry with the same contents.
 *
 * @param key the key
 * @param value the value
 * @param <K> the type of the key
 * @param <V> the type of the value
 */
public record KeyValue<K extends @Nullable Object, V extends @Nullable Object>(
    @Expose @JsonProperty K key, @Expose @JsonProperty V value)
    implements Map.Entry<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Returns the key. O(1). */
  @Override
  @Transient
  public K getKey() {
    return key;
  }

  /** Returns the value. O(1). */
  @Override
  @Transient
  public V getValue() {
    return value;
  }

  /**
   * Refuses, in O(1): write through a map's {@code getMut} or {@code iterMut} instead.
   *
   * @throws UnsupportedOperationException always
   */
  @Override
  public V setValue(V value) {
    throw new UnsupportedOperationException("A KeyValue is immutable");
  }

  /** Compares as {@link Map.Entry#equals} says. Costs the contents' {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(value, entry.getValue());
  }

  /** Hashes as {@link Map.Entry#hashCode} says. Costs the contents' {@code hashCode}. */
  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value);
  }

  /** Returns {@code key=value}. Costs the contents' {@code toString}. */
  @Override
  public String toString() {
    return key + "=" + value;
  }

  /** Jackson writes any entry as {@code {key: value}}, and would read that as two nulls. */
  @JsonAnySetter
  @SuppressWarnings("unused")
  private void refuse(String name, @Nullable Object unused) {
    throw new IllegalArgumentException("Register the ReformModule to read the entry " + name);
  }
}
