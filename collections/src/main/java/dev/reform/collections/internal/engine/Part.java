package dev.reform.collections.internal.engine;

import dev.reform.core.KeyValue;
import org.jspecify.annotations.Nullable;

/** What a caller wants of an entry, so that a search for a key builds no pair. */
public enum Part {
  /** The key alone. */
  KEY,
  /** The value alone. */
  VALUE,
  /** A {@link KeyValue}. */
  ENTRY;

  /** Returns this part of the entry with the given contents. */
  public @Nullable Object of(@Nullable Object key, @Nullable Object value) {
    if (this == VALUE) {
      return value;
    }
    return this == KEY ? key : new KeyValue<@Nullable Object, @Nullable Object>(key, value);
  }

  /** Returns the key in a KEY or an ENTRY that {@link #of} gave. */
  public @Nullable Object keyIn(@Nullable Object part) {
    return this == KEY ? part : Casts.<KeyValue<?, ?>>cast(part).key();
  }
}
