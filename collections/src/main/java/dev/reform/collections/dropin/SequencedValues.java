package dev.reform.collections.dropin;

import dev.reform.collections.internal.algebra.Membership;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The values of a {@link LinkedHashMap}, with two ends. */
final class SequencedValues<V extends @Nullable Object> extends SequencedView<V>
    implements Membership.Scanned {
  SequencedValues(Collection<V> forwards, Collection<V> backwards) {
    super(forwards, backwards);
  }

  @Override
  public SequencedView<V> reversed() {
    return new SequencedValues<>(backwards, forwards);
  }
}
