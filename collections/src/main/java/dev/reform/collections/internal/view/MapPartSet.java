package dev.reform.collections.internal.view;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A {@link MapPart} that is a set: the keys or the entries. */
abstract class MapPartSet<T extends @Nullable Object> extends MapPart<T> implements Set<T> {
  @Override
  public abstract Spliterator<T> spliterator();

  /** Goes through the smaller side, as java.util does: that decides whose equality counts. */
  @Override
  public boolean removeAll(Collection<?> elements) {
    if (size() <= elements.size()) {
      return super.removeAll(elements);
    }
    boolean removed = false;
    // A copy, since the elements may be a view of this very set.
    for (Object element : elements.toArray()) {
      removed |= remove(element);
    }
    return removed;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    int size = size();
    try {
      return other == this
          || (other instanceof Set<?> set && set.size() == size && containsAll(set));
    } catch (ClassCastException | NullPointerException notAKey) {
      return false;
    }
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (T element : this) {
      hash += Objects.hashCode(element);
    }
    return hash;
  }
}
