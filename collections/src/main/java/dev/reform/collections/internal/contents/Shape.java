package dev.reform.collections.internal.contents;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Equality across classes: as in java.util, two sequences, two sets or two maps are equal when
 * their contents are, whatever their strategies.
 *
 * <p>Not all collections of a shape have a common supertype, and the families do not import one
 * another. So each class says, in its static initializer, which shape it has. A {@link Ref} has its
 * owner's.
 *
 * @param <T> the form in which the contents of this shape are compared
 */
public final class Shape<T> {
  /** Equal elements in the same order. */
  public static final Shape<Iterable<?>> SEQUENCE = new Shape<>(Shape::sameOrder);

  /** The same elements. */
  public static final Shape<Set<?>> SET = new Shape<>(Set::equals);

  /** The same keys, with equal values. */
  public static final Shape<Map<?, ?>> MAP = new Shape<>(Map::equals);

  private final BiPredicate<T, T> sameContents;
  private final List<Function<Object, @Nullable T>> members = new CopyOnWriteArrayList<>();

  private Shape(BiPredicate<T, T> sameContents) {
    this.sameContents = sameContents;
  }

  /** Declares that {@code type} has this shape. {@code contents} throws if it is consumed. */
  public <C> void register(Class<C> type, Function<? super C, ? extends T> contents) {
    members.add(object -> type.isInstance(object) ? contents.apply(type.cast(object)) : null);
  }

  /** The body of {@code equals} for {@code self}, whose class is registered with this shape. */
  public boolean equal(Object self, @Nullable Object other) {
    T mine = Objects.requireNonNull(contentsOf(self));
    T theirs = other == null ? null : contentsOf(Ref.unwrap(other));
    return theirs != null && sameContents.test(mine, theirs);
  }

  private @Nullable T contentsOf(Object object) {
    for (Function<Object, @Nullable T> member : members) {
      T contents = member.apply(object);
      if (contents != null) {
        return contents;
      }
    }
    return null;
  }

  /** Returns the hash that {@link List#hashCode} defines. */
  public static int sequenceHash(Iterable<?> elements) {
    int hash = 1;
    for (Object element : elements) {
      hash = 31 * hash + Objects.hashCode(element);
    }
    return hash;
  }

  private static boolean sameOrder(Iterable<?> left, Iterable<?> right) {
    Iterator<?> theirs = right.iterator();
    for (Object mine : left) {
      if (!theirs.hasNext() || !Objects.equals(mine, theirs.next())) {
        return false;
      }
    }
    return !theirs.hasNext();
  }
}
