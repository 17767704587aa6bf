package dev.reform.core.iter;

import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The base of every iterator here: a {@link Iterator} with adaptors, and an {@link Iterable} of
 * itself so that for-each takes it. It can be gone through once.
 *
 * <pre>{@code
 * Vec<String> firstThree = words.iter().filter(w -> w.length() > 3).take(3).collect(Vec::new);
 * }</pre>
 *
 * <p>An adaptor is lazy: it reads from its source only when it is read itself, and no further than
 * it must. To write an iterator, implement {@code hasNext} and {@code next}. In the costs below, n
 * is the number of items that a method has to read.
 *
 * <p>An iterator that is straight from an array or a tree, reversed or not, jumps instead: {@link
 * #skip}, {@link #nth}, {@link #last} and {@link #count} cost O(1) on an array, and O(log n) on a
 * tree.
 *
 * @param <T> the type of the items
 */
@SuppressWarnings("IterableAndIterator")
public interface Items<T extends @Nullable Object> extends Iterator<T>, Iterable<T> {
  /** Returns the elements of {@code source}. O(1), and lazy. */
  @SuppressWarnings("unchecked") // An iterator only gives, so it can be widened.
  static <T extends @Nullable Object> Items<T> from(Iterable<? extends T> source) {
    Iterator<? extends T> iterator = source.iterator();
    if (iterator instanceof Items<?>) {
      return (Items<T>) iterator;
    }
    return new Sources.Foreign<T>(iterator, source instanceof Collection<?> all ? all.size() : 0);
  }

  /** Returns {@code item} without end. O(1). */
  static <T extends @Nullable Object> Items<T> repeat(T item) {
    return new Sources.Repeat<>(item);
  }

  /**
   * Returns the numbers from {@code from} up to but not including {@code to}: none if {@code from
   * >= to}. O(1). While more than {@code Integer.MAX_VALUE} are left, {@code len()} throws {@link
   * ArithmeticException}.
   */
  static DoubleEnded<Integer> range(int from, int to) {
    return new Sources.Range(from, to);
  }

  /** Takes the next item. One step. */
  default Option<T> tryNext() {
    boolean more = hasNext();
    return Lookahead.<T>option(more, more ? next() : null);
  }

  /**
   * Returns how many items are left at least, so that a collection can make room for them; 0 if
   * nothing is known. Reads no item, and is O(1) or costs the source's {@link DoubleEnded#len()}.
   */
  default int sizeHint() {
    return 0;
  }

  /** Returns this iterator. O(1). */
  @Override
  default Iterator<T> iterator() {
    return this;
  }

  /** Yields what {@code mapper} makes of each item. O(1), and lazy. */
  default <U extends @Nullable Object> Items<U> map(Function<? super T, ? extends U> mapper) {
    return new Mapped<T, U>(this, mapper);
  }

  /** Yields the items that pass {@code test}. O(1), and lazy. */
  default Items<T> filter(Predicate<? super T> test) {
    return Selecting.filter(this, Objects.requireNonNull(test, "test"));
  }

  /** Yields the value of each Some that {@code mapper} gives. O(1), and lazy. */
  default <U extends @Nullable Object> Items<U> filterMap(
      Function<? super T, ? extends Option<? extends U>> mapper) {
    return Selecting.<T, U>filterMap(this, Objects.requireNonNull(mapper, "mapper"));
  }

  /** Yields all that {@code mapper} gives for each item in turn. O(1), and lazy. */
  default <U extends @Nullable Object> Items<U> flatMap(
      Function<? super T, ? extends Iterable<? extends U>> mapper) {
    return new Joining.Flattened<T, U>(this, mapper);
  }

  /**
   * Yields at most the first {@code count} items. O(1), and lazy.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  default Items<T> take(int count) {
    return new Counting.Take<>(this, count);
  }

  /**
   * Yields the items after the first {@code count}. Lazy: the first read costs one {@link #nth}.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  default Items<T> skip(int count) {
    return new Counting.Skip<>(this, count);
  }

  /** Yields items until one fails {@code test}; that one is used up too. O(1), and lazy. */
  default Items<T> takeWhile(Predicate<? super T> test) {
    return Selecting.takeWhile(this, Objects.requireNonNull(test, "test"));
  }

  /** Yields the first item that fails {@code test}, and all after it. O(1), and lazy. */
  default Items<T> skipWhile(Predicate<? super T> test) {
    return Selecting.skipWhile(this, Objects.requireNonNull(test, "test"));
  }

  /** Yields these items, and then those of {@code rest}. O(1), and lazy. */
  default Items<T> chain(Iterable<? extends T> rest) {
    return new Joining.Chain<>(this, Items.<T>from(rest));
  }

  /** Yields these items paired with those of {@code other}, until either ends. O(1), and lazy. */
  default <U extends @Nullable Object> Items<Pair<T, U>> zip(Iterable<? extends U> other) {
    return new Joining.Zip<>(this, Items.<U>from(other));
  }

  /** Yields each item after its index, counted from 0. O(1), and lazy. */
  default Items<Pair<Integer, T>> enumerate() {
    return new Counting.Enumerate<>(this);
  }

  /** Yields the same items, and can show the next one first. O(1), and lazy. */
  default Peekable<T> peekable() {
    return Selecting.peekable(this);
  }

  /** Combines all items, from the front, with a result that starts as {@code initial}. O(n). */
  default <A extends @Nullable Object> A fold(
      A initial, BiFunction<? super A, ? super T, ? extends A> combine) {
    A result = initial;
    while (hasNext()) {
      result = combine.apply(result, next());
    }
    return result;
  }

  /** Takes items up to the first that passes {@code test}, and returns it. O(n). */
  default Option<T> find(Predicate<? super T> test) {
    boolean found = false;
    T item = null;
    while (!found && hasNext()) {
      T candidate = next();
      found = test.test(candidate);
      item = candidate;
    }
    return Lookahead.<T>option(found, item);
  }

  /** Takes items up to the first that passes {@code test}, and returns its index. O(n). */
  default Option<Integer> position(Predicate<? super T> test) {
    return enumerate().find(pair -> test.test(pair.second())).map(Pair::first);
  }

  /** Tells whether some item passes {@code test}, and stops at the first that does. O(n). */
  default boolean any(Predicate<? super T> test) {
    return find(test).isSome();
  }

  /** Tells whether every item passes {@code test}, and stops at the first that does not. O(n). */
  default boolean all(Predicate<? super T> test) {
    return !any(item -> !test.test(item));
  }

  /**
   * Takes all items, and returns how many there were. O(n).
   *
   * @throws ArithmeticException if there are more than {@code Integer.MAX_VALUE}
   */
  default int count() {
    int count = 0;
    for (; hasNext(); next()) {
      count = Math.incrementExact(count);
    }
    return count;
  }

  /** Takes all items, and returns the last. O(n). */
  default Option<T> last() {
    return reduce((earlier, later) -> later);
  }

  /**
   * Passes over {@code index} items, and takes the next. O(index).
   *
   * @throws IllegalArgumentException if {@code index} is negative
   */
  default Option<T> nth(int index) {
    for (int left = Counting.checked(index, this); left > 0 && hasNext(); left--) {
      next();
    }
    return tryNext();
  }

  /** Takes all items, and returns the least: the first, if several tie. O(n). */
  default Option<T> minBy(Comparator<? super T> order) {
    return reduce((least, item) -> order.compare(item, least) < 0 ? item : least);
  }

  /** Takes all items, and returns the greatest: the last, if several tie. O(n). */
  default Option<T> maxBy(Comparator<? super T> order) {
    return reduce((greatest, item) -> order.compare(item, greatest) < 0 ? greatest : item);
  }

  /** Puts all items into a collection that {@code factory} makes. Costs its {@code extend}. */
  default <C extends Extend<? super T>> C collect(Supplier<C> factory) {
    C collection = factory.get();
    collection.extend(this);
    return collection;
  }

  /**
   * Puts the items that pass {@code test} into a collection that {@code left} makes, and the rest
   * into one that {@code right} makes. Costs one {@code extendOne} an item.
   */
  default <L extends Extend<? super T>, R extends Extend<? super T>> Pair<L, R> partition(
      Predicate<? super T> test, Supplier<L> left, Supplier<R> right) {
    L passed = left.get();
    R failed = right.get();
    for (T item : this) {
      if (test.test(item)) {
        passed.extendOne(item);
      } else {
        failed.extendOne(item);
      }
    }
    return new Pair<>(passed, failed);
  }

  /** Returns an ordered spliterator over the items that are left. O(1). */
  @Override
  default Spliterator<T> spliterator() {
    return Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED);
  }

  /** Returns a stream of the items that are left. Costs {@link #spliterator()}. */
  default Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  private Option<T> reduce(BiFunction<T, T, T> combine) {
    return tryNext().map(first -> fold(first, combine));
  }
}
