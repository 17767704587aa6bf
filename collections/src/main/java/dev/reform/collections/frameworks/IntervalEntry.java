package dev.reform.collections.frameworks;

import dev.reform.collections.interval.Interval;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of the JSON array of an IntervalMap or IntervalTree. These cannot be JSON objects,
 * because the name of a member can neither hold an interval nor repeat. It is a Map.Entry so that
 * their {@code extend} takes it.
 *
 * <p>The type parameters are for the frameworks, which read from them the types of the interval's
 * ends and of the value.
 */
@SuppressWarnings("UnusedTypeParameter")
final class IntervalEntry<K, V> implements Map.Entry<Interval<?>, @Nullable Object> {
  private final Interval<?> interval;
  private final @Nullable Object value;

  IntervalEntry(Interval<?> interval, @Nullable Object value) {
    this.interval = interval;
    this.value = value;
  }

  /** Returns a view that makes one of these from each of {@code entries} as it is read. */
  static Collection<?> viewOf(Collection<?> entries) {
    return new AbstractCollection<Object>() {
      @Override
      public Iterator<Object> iterator() {
        return entries.stream().<Object>map(entry -> of((Map.Entry<?, ?>) entry)).iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }

  private static IntervalEntry<?, ?> of(Map.Entry<?, ?> entry) {
    return new IntervalEntry<>((Interval<?>) entry.getKey(), entry.getValue());
  }

  @Override
  public Interval<?> getKey() {
    return interval;
  }

  @Override
  public @Nullable Object getValue() {
    return value;
  }

  @Override
  public @Nullable Object setValue(@Nullable Object replacement) {
    throw new UnsupportedOperationException();
  }
}
