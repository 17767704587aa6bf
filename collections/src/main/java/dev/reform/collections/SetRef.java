package dev.reform.collections;

import dev.reform.borrow.Borrow;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.Serializable;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set that can be read but not written: a DenseHashSet, a BTreeSet, or what their {@code asRef()}
 * returns.
 *
 * <pre>{@code
 * static boolean mayEdit(SetRef<String> roles) {
 *   return roles.contains("editor");
 * }
 * }</pre>
 *
 * <p>A set can be passed as a SetRef as it is. To hand one to code that must not cast it back, pass
 * its {@code asRef()}. Either way the owner's changes show through, and the elements themselves are
 * as mutable as they were. A ref equals, hashes and prints as its set does.
 *
 * <p>A search is O(1) in a hash set and O(log n) in a tree. Only this library may implement the
 * interface: a later release may add methods to it.
 *
 * @param <T> the type of the elements
 */
public interface SetRef<T extends @Nullable Object> extends Iterable<T>, Serializable {
  /** Returns the number of elements. O(1). */
  int len();

  /** Tells whether there are no elements. O(1). */
  @Transient
  boolean isEmpty();

  /** Tells whether the set holds {@code element}. Costs one search. */
  boolean contains(T element);

  /** Does what {@link #contains(Object)} does, for a borrowed element. Costs one search. */
  boolean contains(Borrow<T> element);

  /** Returns the stored element that is the same as {@code element}. Costs one search. */
  Option<T> get(T element);

  /** Does what {@link #get(Object)} does, for a borrowed element. Costs one search. */
  Option<T> get(Borrow<T> element);

  /** Returns the first element in the set's order. Costs no more than a search. */
  Option<T> first();

  /** Returns the last element in the set's order. Costs no more than a search. */
  Option<T> last();

  /**
   * Returns the elements, in the set's order. Costs no more than a search; a step is amortised
   * O(1).
   */
  Iter<T> iter();

  /** Returns {@link #iter()}, at its cost. */
  @Override
  Iter<T> iterator();

  /** Returns a stream of the elements, in the set's order. O(1). */
  Stream<T> stream();

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  Set<T> asUnmodifiableSet();
}
