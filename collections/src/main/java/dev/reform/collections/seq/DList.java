package dev.reform.collections.seq;

import static dev.reform.collections.internal.engine.Casts.cast;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.chain.Chain;
import dev.reform.collections.seq.chain.Chain.Node;
import dev.reform.collections.seq.chain.ChainIter;
import dev.reform.collections.seq.chain.ChainSpliterator;
import dev.reform.collections.seq.shared.NotRepeated;
import dev.reform.collections.seq.shared.Rotation;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Deque;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A doubly linked list. Two lists join in O(1), and a {@link Cursor} inserts, takes, splices and
 * splits in O(1) wherever it stands. For a plain queue, {@link RingBuf} is smaller and faster.
 *
 * <pre>{@code
 * DList<String> route = DList.of("a", "d");
 * DList.Cursor<String> cursor = route.cursorFront();
 * cursor.spliceAfter(DList.of("b", "c")); // route is now [a, b, c, d]
 * cursor.take();                          // Some(a), and the cursor is at b
 * }</pre>
 *
 * <p>A change of length is structural, and so is rotating: older iterators, handles and cursors
 * then throw {@link java.util.ConcurrentModificationException}, as does a method whose callback
 * made the change.
 *
 * <p>A DList holds at most {@code Integer.MAX_VALUE - 8} elements; adding more throws {@link
 * IllegalStateException}.
 *
 * @param <T> the type of the elements, which may be null
 */
public final class DList<T extends @Nullable Object>
    implements Iterable<T>, Extend<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SEQUENCE.register(DList.class, list -> list.iter());
  }

  transient Chain<T> chain;

  /** Creates an empty list. O(1). */
  public DList() {
    this(Chain.<T>empty());
  }

  private DList(Chain<T> chain) {
    this.chain = chain;
  }

  /** Returns a list of {@code elements}, front first. O(n). */
  @SafeVarargs
  public static <T extends @Nullable Object> DList<T> of(T... elements) {
    DList<T> list = new DList<>();
    for (T element : elements) {
      list.pushBack(element);
    }
    return list;
  }

  /** Returns a list of what {@code items} yields, front first. O(n). */
  public static <T extends @Nullable Object> DList<T> from(Iterable<? extends T> items) {
    DList<T> list = new DList<>();
    list.extend(items);
    return list;
  }

  /** Returns a collector of a stream's elements, in order. O(n) in all. */
  public static <T extends @Nullable Object> Collector<T, ?, DList<T>> collector() {
    return Collecting.<T, DList<T>>items(DList::new, DList::append);
  }

  /** Returns a list of the same elements. O(n). */
  public DList<T> copy() {
    return DList.<T>from(this);
  }

  /** Returns the number of elements. O(1). */
  public int len() {
    return chain.len();
  }

  /** Tells whether there are no elements. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns the first element, or None if empty. O(1). */
  public Option<T> front() {
    return Option.when(len() > 0, Chain.elementOf(chain.first));
  }

  /** Returns the last element, or None if empty. O(1). */
  public Option<T> back() {
    return Option.when(len() > 0, Chain.elementOf(chain.last));
  }

  /** Returns a handle on the first element, or None if empty. O(1). */
  public Option<Mut<T>> frontMut() {
    return Option.when(len() > 0, chain.mut(chain.first));
  }

  /** Returns a handle on the last element, or None if empty. O(1). */
  public Option<Mut<T>> backMut() {
    return Option.when(len() > 0, chain.mut(chain.last));
  }

  /** Tells whether an element equals {@code value}. O(n). */
  public boolean contains(@Nullable Object value) {
    return chain.find(value, false) != null;
  }

  /** Adds {@code value} before the first element. O(1). */
  public void pushFront(T value) {
    chain.link(null, value, chain.first);
  }

  /** Adds {@code value} after the last element. O(1). */
  public void pushBack(T value) {
    chain.link(chain.last, value, null);
  }

  /** Takes the first element, or None if empty. O(1). */
  public Option<T> popFront() {
    boolean present = len() > 0;
    T element = chain.unlink(chain.first);
    return Option.when(present, element);
  }

  /** Takes the last element, or None if empty. O(1). */
  public Option<T> popBack() {
    boolean present = len() > 0;
    T element = chain.unlink(chain.last);
    return Option.when(present, element);
  }

  /**
   * Puts {@code value} at {@code index}. O(distance to the nearer end).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public void insert(int index, T value) {
    Node<T> right = chain.nodeAt(Checks.position(index, len()));
    chain.link(chain.before(right), value, right);
  }

  /** Takes the element at {@code index}, or None if absent. O(distance to the nearer end). */
  public Option<T> take(int index) {
    boolean present = index < len() && index >= 0;
    T element = chain.unlink(present ? chain.nodeAt(index) : null);
    return Option.when(present, element);
  }

  /** Does {@link #pushBack}. O(1). */
  @Override
  public void extendOne(T item) {
    pushBack(item);
  }

  /** Adds the k {@code items} at the back. They may come from this list. O(k). */
  @Override
  public void extend(Iterable<? extends T> items) {
    chain.checkLive();
    Iterator<? extends T> iterator = items.iterator();
    Capacity.checkRoom((long) len() + Capacity.hint(items, iterator), Chain.LIMIT);
    DList<T> gathered = new DList<>();
    try {
      while (iterator.hasNext()) {
        gathered.pushBack(iterator.next());
      }
    } finally {
      append(gathered);
    }
  }

  /**
   * Moves the elements of {@code other} to the back, leaving it empty. O(1).
   *
   * @throws IllegalArgumentException if {@code other} is this list
   */
  public void append(DList<? extends T> other) {
    splice(chain.last, other, null);
  }

  /**
   * Moves the elements of {@code other} to the front, in their order, leaving it empty. O(1).
   *
   * @throws IllegalArgumentException if {@code other} is this list
   */
  public void prepend(DList<? extends T> other) {
    splice(null, other, chain.first);
  }

  /** Widening the nodes is safe, because their old list and all its handles lose them. */
  @SuppressWarnings("ReferenceEquality")
  private void splice(@Nullable Node<T> left, DList<? extends T> other, @Nullable Node<T> right) {
    chain.checkLive();
    if (other == this) {
      throw Checks.appendedToItself();
    }
    chain.splice(left, cast(other.chain), right);
  }

  /**
   * Keeps at most the first {@code newLen} elements. O(elements dropped).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative
   */
  public void truncate(int newLen) {
    chain.truncate(Checks.count("newLen", newLen, len()));
  }

  /** Removes all elements. O(n). */
  public void clear() {
    truncate(0);
  }

  /** Keeps the elements that pass {@code predicate}. If that throws, nothing changes. O(n). */
  public void retain(Predicate<? super T> predicate) {
    chain.retain(predicate);
  }

  /** Keeps only the first of each stretch of equal elements. O(n). */
  public void dedup() {
    retain(new NotRepeated<T>());
  }

  /**
   * Moves the elements from {@code index} on to a new list. O(distance to the nearer end).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public DList<T> splitOff(int index) {
    return new DList<>(chain.cut(Checks.position(index, len()), len()));
  }

  /**
   * Moves the first element to the back {@code count} times, so a multiple of the length changes
   * nothing. O(min(k, n − k)), where k is {@code count} modulo the length.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public void rotateLeft(int count) {
    rotate(Rotation.left(count, len()));
  }

  /**
   * Moves the last element to the front {@code count} times. Costs as {@link #rotateLeft}: O(min(k,
   * n − k)).
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public void rotateRight(int count) {
    rotate(-Rotation.left(count, len()));
  }

  private void rotate(int left) {
    chain.rotateTo(left < 0 ? len() + left : left);
  }

  /** Returns a cursor at the first element, or off the list if that is empty. O(1). */
  public Cursor<T> cursorFront() {
    return cursorAt(0);
  }

  /** Returns a cursor at the last element, or off the list if that is empty. O(1). */
  public Cursor<T> cursorBack() {
    return cursorAt(Math.max(0, len() - 1));
  }

  /**
   * Returns a cursor at {@code index}, or off the list if that is the length. O(distance to the
   * nearer end).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public Cursor<T> cursorAt(int index) {
    return new Cursor<>(this, Checks.position(index, len()));
  }

  /** Yields the elements, front first. O(1). */
  public Iter<T> iter() {
    return new ChainIter.OfElements<>(chain);
  }

  /** Yields a handle on each element. O(1). */
  public IterMut<Mut<T>> iterMut() {
    return new ChainIter.OfMuts<>(chain);
  }

  /** Removes all elements at once, and yields them. O(1). */
  public Drain<T> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /**
   * Removes the elements whose indexes lie between two bounds at once, and yields them; there may
   * be none. O(distance from each bound to the nearer end).
   */
  public Drain<T> drain(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    return Owned.drain(new ChainIter.Unlinking<>(chain.cut(span.from(), span.to())));
  }

  /**
   * Consumes this list, and yields its elements. All further use of it throws {@link
   * IllegalStateException}. O(1).
   */
  public IntoIter<T> intoIter() {
    Chain<T> all = chain.cut(0, len());
    chain.consume();
    return Owned.intoIter(new ChainIter.Unlinking<>(all));
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<T> iterator() {
    return iter();
  }

  /** Passes each element to {@code action}, front first. O(n). */
  @Override
  public void forEach(Consumer<? super T> action) {
    iter().forEachRemaining(action);
  }

  /** Returns an ordered, sized spliterator that splits in halves. O(1), but each split is O(n). */
  @Override
  public Spliterator<T> spliterator() {
    return new ChainSpliterator<>(chain);
  }

  /** Returns a stream of the elements. O(1). */
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live Deque of the elements. Like LinkedList, it accepts null. O(1). */
  public Deque<T> asDeque() {
    chain.checkLive();
    return new ChainDeque<>(this);
  }

  /** Tells whether {@code other} is one of our sequences, with the same elements. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return Shape.SEQUENCE.equal(this, other);
  }

  /** Returns the hash code of a List with the same elements. O(n). */
  @Override
  public int hashCode() {
    return Shape.sequenceHash(this);
  }

  /** Lists the elements as a List does, or says that they were consumed. O(n). */
  @Override
  public String toString() {
    return chain.isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }

  /**
   * Writes this list.
   *
   * @serialData the version, the length and the elements, front first
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeItems(out, len(), this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    chain = Chain.empty();
    SerialForm.readHeader(in);
    SerialForm.<T>readItems(in, Chain.LIMIT, this::pushBack);
  }

  /**
   * A place in a DList from which to read and edit it.
   *
   * <p>A cursor stands at an element, or <em>off the list</em>: at one more place, which comes
   * after the last element and before the first. So it can circle for ever, and can fill an empty
   * list.
   *
   * <pre>{@code
   * DList<Integer> numbers = DList.of(1, 2, 3, 4);
   * for (var cursor = numbers.cursorFront(); cursor.get().isSome(); ) {
   *   if (cursor.get().unwrap() % 2 == 0) {
   *     cursor.take();
   *   } else {
   *     cursor.moveNext();
   *   }
   * }
   * }</pre>
   *
   * <p>A cursor survives its own edits. After any other structural change to the list, every method
   * throws {@link java.util.ConcurrentModificationException}.
   *
   * @param <T> the type of the elements
   */
  public static final class Cursor<T extends @Nullable Object> {
    private final DList<T> list;
    private final Chain<T> chain;
    private int expectedModCount;

    /** Null when off the list. */
    private @Nullable Node<T> node;

    /** How many elements come before the node; all of them when off the list. */
    private int index;

    private Cursor(DList<T> list, int index) {
      this.list = list;
      this.chain = list.chain;
      this.expectedModCount = chain.modCount();
      this.node = chain.nodeAt(index);
      this.index = index;
    }

    /** Returns the index of the element here, or None if off the list. O(1). */
    public Option<Integer> index() {
      return Option.when(here() != null, index);
    }

    /** Returns the element here, or None if off the list. O(1). */
    public Option<T> get() {
      return optionOf(here());
    }

    /** Returns a handle on the element here, or None if off the list. O(1). */
    public Option<Mut<T>> getMut() {
      return Option.when(here() != null, chain.mut(node));
    }

    /** Returns what {@link #get} would after {@link #moveNext}. O(1). */
    public Option<T> peekNext() {
      return optionOf(chain.after(here()));
    }

    /** Returns what {@link #get} would after {@link #movePrev}. O(1). */
    public Option<T> peekPrev() {
      return optionOf(chain.before(here()));
    }

    /**
     * Moves one place towards the back: from the last element off the list, then to the first.
     * O(1).
     */
    public void moveNext() {
      index = here() == null ? 0 : index + 1;
      node = chain.after(node);
    }

    /**
     * Moves one place towards the front: from the first element off the list, then to the last.
     * O(1).
     */
    public void movePrev() {
      node = chain.before(here());
      index = node == null ? chain.len() : index - 1;
    }

    /** Puts {@code value} before this place: at the back, if off the list. O(1). */
    public void insertBefore(T value) {
      chain.link(chain.before(here()), value, node);
      edited(index + 1);
    }

    /** Puts {@code value} after this place: at the front, if off the list. O(1). */
    public void insertAfter(T value) {
      chain.link(here(), value, chain.after(node));
      edited(index);
    }

    /**
     * Takes the element here and moves to the next place; None, and no move, if off the list. O(1).
     */
    public Option<T> take() {
      boolean present = here() != null;
      T element = unlinkHere();
      return Option.when(present, element);
    }

    private T unlinkHere() {
      Node<T> taken = node;
      node = taken == null ? null : taken.next;
      T element = chain.unlink(taken);
      edited(index);
      return element;
    }

    /**
     * Moves the elements of {@code other} to where {@link #insertBefore} puts one. O(1).
     *
     * @throws IllegalArgumentException if {@code other} is this cursor's list
     */
    public void spliceBefore(DList<? extends T> other) {
      Node<T> left = chain.before(here());
      int count = other.len();
      list.splice(left, other, node);
      edited(index + count);
    }

    /**
     * Moves the elements of {@code other} to where {@link #insertAfter} puts one. O(1).
     *
     * @throws IllegalArgumentException if {@code other} is this cursor's list
     */
    public void spliceAfter(DList<? extends T> other) {
      list.splice(here(), other, chain.after(node));
      edited(index);
    }

    /** Moves the elements before this place to a new list: all, if off the list. O(1). */
    public DList<T> splitBefore() {
      Chain<T> piece = chain.cut(null, index, here());
      edited(0);
      return new DList<>(piece);
    }

    /** Moves the elements after this place to a new list: all, if off the list. O(1). */
    public DList<T> splitAfter() {
      int count = here() == null ? chain.len() : chain.len() - index - 1;
      Chain<T> piece = chain.cut(node, count, null);
      edited(index);
      return new DList<>(piece);
    }

    private @Nullable Node<T> here() {
      chain.checkModCount(expectedModCount);
      return node;
    }

    private Option<T> optionOf(@Nullable Node<T> place) {
      return Option.when(place != null, Chain.elementOf(place));
    }

    private void edited(int newIndex) {
      index = node == null ? chain.len() : newIndex;
      expectedModCount = chain.modCount();
    }
  }
}
