package dev.reform.core.iter;

import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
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
 * tree. {@code skip} and {@code nth} also jump after {@link #enumerate}.
 *
 * @param <T> the type of the items
 */
@SuppressWarnings("IterableAndIterator")
public interface Items<T extends @Nullable Object> extends Iterator<T>, Iterable<T> {
  // In Kotlin a member hides an extension of Iterable. So none here is named reduce or scan.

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

  /** Yields the same items, and shows each to {@code action} as it is read. O(1), and lazy. */
  default Items<T> inspect(Consumer<? super T> action) {
    return Mapped.<T>inspecting(this, Objects.requireNonNull(action, "action"));
  }

  /**
   * Yields the result of {@link #fold} after each item, but not {@code initial} itself: summing 1,
   * 2, 3 from 0 yields 1, 3, 6. O(1), and lazy.
   */
  default <A extends @Nullable Object> Items<A> accumulate(
      A initial, BiFunction<? super A, ? super T, ? extends A> combine) {
    return Mapped.<T, A>accumulating(this, initial, Objects.requireNonNull(combine, "combine"));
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

  /**
   * Yields the items at the indexes 0, {@code step}, {@code 2 * step} and so on. Lazy: each costs
   * one {@link #nth}.
   *
   * @throws IllegalArgumentException if {@code step} is not positive
   */
  default Items<T> stepBy(int step) {
    return new Counting.Steps<>(this, step);
  }

  /** Yields items until one fails {@code test}; that one is used up too. O(1), and lazy. */
  default Items<T> takeWhile(Predicate<? super T> test) {
    return Selecting.takeWhile(this, Objects.requireNonNull(test, "test"));
  }

  /** Yields the first item that fails {@code test}, and all after it. O(1), and lazy. */
  default Items<T> skipWhile(Predicate<? super T> test) {
    return Selecting.skipWhile(this, Objects.requireNonNull(test, "test"));
  }

  /** Yields only the first of each run of equal items. O(1), and lazy. */
  default Items<T> dedup() {
    return Selecting.dedup(this);
  }

  /**
   * Yields unmodifiable lists of {@code size} items; the last may be shorter. O(1), and lazy.
   *
   * @throws IllegalArgumentException if {@code size} is not positive
   */
  default Items<List<T>> chunks(int size) {
    return new Grouping.BySize<>(this, size);
  }

  /**
   * Yields each run of items that have equal keys, as the first key and an unmodifiable list. Calls
   * {@code keyOf} once an item. O(1), and lazy, but it reads one item past a run to find its end.
   */
  default <K extends @Nullable Object> Items<Pair<K, List<T>>> chunkBy(
      Function<? super T, ? extends K> keyOf) {
    return new Grouping.ByKey<T, K>(this, keyOf);
  }

  /** Yields these items, and then those of {@code rest}. O(1), and lazy. */
  default Items<T> chain(Iterable<? extends T> rest) {
    return new Joining.Chain<>(this, Items.<T>from(rest));
  }

  /** Yields these items paired with those of {@code other}, until either ends. O(1), and lazy. */
  default <U extends @Nullable Object> Items<Pair<T, U>> zip(Iterable<? extends U> other) {
    return new Joining.Zip<>(this, Items.<U>from(other));
  }

  /**
   * Yields these items and those of {@code other} in {@code order}, by which both must be sorted.
   * In a tie, these come first. O(1), and lazy, but it reads one item ahead on each side.
   */
  default Items<T> merge(Iterable<? extends T> other, Comparator<? super T> order) {
    return new Joining.Interleaved<T>(this, Items.<T>from(other), order);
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

  /** As {@link #fold}, but the result starts as the first item; None if there is none. O(n). */
  default Option<T> foldFirst(BinaryOperator<T> combine) {
    Objects.requireNonNull(combine, "combine");
    return tryNext().map(first -> fold(first, combine));
  }

  /** Adds up a number for each item. An overflow wraps round, as {@code +} does. O(n). */
  default long sumLong(ToLongFunction<? super T> numberOf) {
    Objects.requireNonNull(numberOf, "numberOf");
    long sum = 0;
    while (hasNext()) {
      sum += numberOf.applyAsLong(next());
    }
    return sum;
  }

  /** Adds up a number for each item, and compensates for rounding as a DoubleStream does. O(n). */
  default double sumDouble(ToDoubleFunction<? super T> numberOf) {
    Objects.requireNonNull(numberOf, "numberOf");
    DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    while (hasNext()) {
      numbers.accept(numberOf.applyAsDouble(next()));
    }
    return numbers.getSum();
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

  /** Takes items up to the first for which {@code mapper} gives a Some, and returns that. O(n). */
  default <U extends @Nullable Object> Option<U> findMap(
      Function<? super T, ? extends Option<? extends U>> mapper) {
    return this.<U>filterMap(mapper).tryNext();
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
    return foldFirst((earlier, later) -> later);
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
    return foldFirst((least, item) -> order.compare(item, least) < 0 ? item : least);
  }

  /** Takes all items, and returns the greatest: the last, if several tie. O(n). */
  default Option<T> maxBy(Comparator<? super T> order) {
    return foldFirst((greatest, item) -> order.compare(item, greatest) < 0 ? greatest : item);
  }

  /**
   * Returns the {@code count} least items in ascending order, as an unmodifiable list. Items that
   * tie keep their order. O(n log count) time and O(count) space.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  default List<T> smallest(int count, Comparator<? super T> order) {
    return Selecting.<T>smallest(this, count, Objects.requireNonNull(order, "order"));
  }

  /** Takes all items, and returns them as an unmodifiable list, which may hold null. O(n). */
  default List<T> toList() {
    int expected = sizeHint();
    List<T> list = expected > 0 ? new ArrayList<>(expected) : new ArrayList<>();
    forEachRemaining(list::add);
    return Collections.unmodifiableList(list);
  }

  /** Takes all items, and returns their text with {@code separator} between them. O(n). */
  default String join(CharSequence separator) {
    StringJoiner text = new StringJoiner(separator);
    forEachRemaining(item -> text.add(String.valueOf(item)));
    return text.toString();
  }

  /** Puts all items into a collection that {@code factory} makes. Costs its {@code extend}. */
  default <C extends Extend<? super T>> C collect(Supplier<C> factory) {
    C collection = factory.get();
    collection.extend(this);
    return collection;
  }

  /** Gives all items, in order, to a collector of streams, and returns its result. O(n). */
  default <A extends @Nullable Object, R extends @Nullable Object> R collect(
      Collector<? super T, A, R> collector) {
    A container = collector.supplier().get();
    BiConsumer<A, ? super T> accumulator = collector.accumulator();
    forEachRemaining(item -> accumulator.accept(container, item));
    return collector.finisher().apply(container);
  }

  /**
   * Puts an entry for each item into a map that {@code factory} makes; the last value of a key
   * wins. Costs the map's {@code extend}.
   */
  default <
          K extends @Nullable Object, V extends @Nullable Object, M extends Extend<Map.Entry<K, V>>>
      M toMap(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          Supplier<M> factory) {
    Objects.requireNonNull(keyOf, "keyOf");
    Objects.requireNonNull(valueOf, "valueOf");
    return map(item -> new KeyValue<K, V>(keyOf.apply(item), valueOf.apply(item))).collect(factory);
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
}
