package dev.reform.collections.contract;

import dev.reform.borrow.Borrow;
import dev.reform.collections.Entry;
import dev.reform.collections.seq.Slice;
import dev.reform.core.Bound;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.BaseStream;

/**
 * The interfaces that the collections do not share. {@link Binding} ties one to a collection by
 * method name. An <em>item</em> is what iteration yields: an element, or a map's KeyValue.
 */
final class Verbs {
  private Verbs() {}

  interface All extends Iterable<Object> {
    int len();

    boolean isEmpty();

    void clear();

    void extend(Iterable<?> items);

    void extendOne(Object item);

    void append(All other);

    All copy();

    Iter<Object> iter();

    IntoIter<Object> intoIter();

    Drain<Object> drain();

    BaseStream<Object, ?> stream();
  }

  /** Everything but a map. */
  interface Elements extends All {
    boolean contains(Object element);

    void retain(Predicate<Object> keep);
  }

  interface Growing extends All {
    int capacity();

    void reserve(int additional);

    void reserveExact(int additional);

    Result<Integer, Throwable> tryReserve(int additional);

    void shrinkToFit();
  }

  interface Indexed extends Elements {
    Option<Object> get(int index);

    Option<Mut<Object>> getMut(int index);

    Object at(int index);

    Object set(int index, Object element);

    void swap(int first, int second);

    Iter<Object> range(Bound<?> lower, Bound<?> upper);

    IterMut<Mut<Object>> rangeMut(Bound<?> lower, Bound<?> upper);

    Result<Integer, Integer> binarySearch(Object element);

    Result<Integer, Integer> binarySearch(Object element, Comparator<?> order);

    void reverse();

    void sort();

    void sort(Comparator<?> order);

    void fill(Object element);

    Object[] toArray();

    Object[] toArray(IntFunction<Object[]> newArray);

    java.util.List<Object> asList();
  }

  interface Sequence extends Elements {
    IterMut<Mut<Object>> iterMut();

    void insert(int position, Object element);

    Option<Object> take(int index);

    void truncate(int len);

    void dedup();

    Sequence splitOff(int position);

    Drain<Object> drain(Bound<?> lower, Bound<?> upper);
  }

  interface Stack extends Sequence {
    void push(Object element);

    Option<Object> pop();

    Option<Object> swapTake(int index);

    void resize(int len, Object filler);
  }

  interface Deque extends Sequence {
    void pushFront(Object element);

    void pushBack(Object element);

    Option<Object> popFront();

    Option<Object> popBack();

    Option<Object> front();

    Option<Object> back();

    Option<Mut<Object>> frontMut();

    Option<Mut<Object>> backMut();

    void rotateLeft(int count);

    void rotateRight(int count);
  }

  interface Heap extends Elements {
    void push(Object element);

    Option<Object> pop();

    Option<Object> peek();

    Slice<Object> intoSortedVec();
  }

  /** Maps and sets. */
  interface Keyed extends All {
    Option<Object> get(Object key);

    Option<Object> get(Borrow<?> key);

    Option<Object> take(Object key);

    Option<Object> take(Borrow<?> key);

    boolean remove(Object key);

    boolean remove(Borrow<?> key);

    Option<Object> first();

    Option<Object> last();

    Option<Object> popFirst();

    Option<Object> popLast();
  }

  interface Map extends Keyed {
    Option<Object> insert(Object key, Object value);

    Option<Mut<Object>> getMut(Object key);

    Option<Mut<Object>> getMut(Borrow<?> key);

    Object at(Object key);

    Object at(Borrow<?> key);

    Option<KeyValue<Object, Object>> getEntry(Object key);

    Option<KeyValue<Object, Object>> getEntry(Borrow<?> key);

    Option<KeyValue<Object, Object>> takeEntry(Object key);

    Option<KeyValue<Object, Object>> takeEntry(Borrow<?> key);

    boolean containsKey(Object key);

    boolean containsKey(Borrow<?> key);

    Entry<Object, Object> entry(Object key);

    Entry<Object, Object> entry(Borrow<?> key);

    IterMut<KeyMut<Object, Object>> iterMut();

    IterMut<KeyMut<Object, Object>> rangeMut(Bound<?> lower, Bound<?> upper);

    Iter<Object> keys();

    Iter<Object> values();

    IterMut<Mut<Object>> valuesMut();

    IntoIter<Object> intoKeys();

    IntoIter<Object> intoValues();

    void retain(BiPredicate<Object, Object> keep);

    void forEach(BiConsumer<Object, Object> action);
  }

  interface Counting extends Keyed {
    long add(Borrow<?> key);
  }

  interface Set extends Keyed, Elements {
    boolean insert(Object element);

    boolean contains(Borrow<?> element);

    Option<Object> replace(Object element);

    boolean isSubset(Set other);

    boolean isSuperset(Set other);

    boolean isDisjoint(Set other);

    Items<Object> union(Set other);

    Items<Object> intersection(Set other);

    Items<Object> difference(Set other);

    Items<Object> symmetricDifference(Set other);

    void unionWith(Set other);

    void intersectWith(Set other);

    void differenceWith(Set other);

    void symmetricDifferenceWith(Set other);
  }

  interface Sorted extends Keyed {
    Iter<Object> range(Bound<?> lower, Bound<?> upper);

    Drain<Object> drain(Bound<?> lower, Bound<?> upper);

    Sorted splitOff(Object key);

    Option<Object> floor(Object key);

    Option<Object> ceiling(Object key);

    Option<Object> lower(Object key);

    Option<Object> higher(Object key);
  }

  interface SortedMap extends Sorted {
    Drain<Object> drainIf(Bound<?> lower, Bound<?> upper, BiPredicate<Object, Object> test);
  }

  interface SortedSet extends Sorted {
    Drain<Object> drainIf(Bound<?> lower, Bound<?> upper, Predicate<Object> test);
  }

  interface Counted extends Sorted {
    int rank(Object key);

    Option<Object> nth(int index);
  }
}
