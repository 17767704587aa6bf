package dev.reform.collections.dropin;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the keys or entries of a {@link LinkedHashMap}, with the methods of JDK 21's
 * {@code SequencedSet}. It can remove, but not add.
 *
 * @param <E> the type of the elements
 */
public final class SequencedSetView<E extends @Nullable Object> extends SequencedView<E>
    implements Set<E>, Sequenced.OfSetView<E> {
  SequencedSetView(Collection<E> forwards, Collection<E> backwards) {
    super(forwards, backwards);
  }

  /** Returns a live view in the opposite order. O(1). */
  @Override
  public SequencedSetView<E> reversed() {
    return new SequencedSetView<>(backwards, forwards);
  }

  /** Tells whether {@code other} is a Set with the same elements. O(n). */
  @Override
  @SuppressWarnings("UndefinedEquals") // They are sets.
  public boolean equals(@Nullable Object other) {
    return forwards.equals(other);
  }

  /** Returns the hash code that Set defines. O(n). */
  @Override
  public int hashCode() {
    return forwards.hashCode();
  }
}
