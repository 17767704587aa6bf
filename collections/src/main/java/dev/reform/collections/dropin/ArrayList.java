package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.RunView;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.Slots;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.lang.invoke.VarHandle;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.ArrayList}, on the engine of a {@link Vec}.
 *
 * <p>A subclass sees the calls that it would see in {@code java.util}, from iterators and sub-lists
 * too. {@code modCount} also counts the structural changes made through {@link #backing()}.
 *
 * @param <E> the type of the elements, which may be null
 */
public class ArrayList<E extends @Nullable Object> extends AbstractList<E>
    implements List<E>, RandomAccess, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /**
   * The array; or, once {@link #backing()} has been called, a {@link Backed} that holds it. A field
   * for the Vec alone would make every list a third larger than its namesake.
   */
  private transient Object storage;

  /** The number of elements, or {@link ArrayStore#CONSUMED}. */
  private transient int len;

  /** Creates an empty list. O(1). */
  public ArrayList() {
    storage = Slots.NONE;
  }

  /**
   * Creates an empty list with room for {@code initialCapacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is negative or past the limit of a Vec
   */
  public ArrayList(int initialCapacity) {
    storage = Slots.allocate(Capacity.requested(initialCapacity, Capacity.MAX_ARRAY));
  }

  /** Creates a list of the elements of {@code source}, in its order. O(n). */
  public ArrayList(Collection<? extends E> source) {
    if (source.getClass() == ArrayList.class) {
      ArrayList<? extends E> list = (ArrayList<? extends E>) source;
      len = list.len();
      storage = Slots.copyOf(list.array(), len);
    } else {
      @Nullable Object[] elements = Capacity.toArray(source, 0);
      len = elements.length;
      // A stranger may keep the array that it gave, or give a String[].
      boolean fresh = source instanceof RunView || source.getClass() == java.util.ArrayList.class;
      storage = fresh && len > 0 ? elements : Slots.copyOf(elements, len);
    }
  }

  /** Returns the Vec that holds the elements: a change to either shows in both. O(1). */
  public final Vec<E> backing() {
    return Backing.facadeOf(store(), Vec<E>::new);
  }

  /** Gives up the spare capacity. O(n). */
  public void trimToSize() {
    store().shrinkToFit();
    modCount++;
  }

  /**
   * Makes room for {@code minCapacity} elements in all. O(n) if the list grows.
   *
   * @throws IllegalArgumentException if the capacity is past the limit of a Vec
   */
  public void ensureCapacity(int minCapacity) {
    if (minCapacity > store().capacity()) {
      store().reserve(minCapacity - len);
    }
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int size() {
    return len();
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Tells whether an element equals {@code item}. O(n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return indexOf(item) >= 0;
  }

  /** Returns the index of the first element equal to {@code item}, or -1. O(n). */
  @Override
  public int indexOf(@Nullable Object item) {
    return find(item);
  }

  /** Returns the index of the last element equal to {@code item}, or -1. O(n). */
  @Override
  public int lastIndexOf(@Nullable Object item) {
    int expected = modCount;
    int index = Slots.findLast(array(), len(), item);
    checkModCount(expected);
    return index;
  }

  /**
   * Returns the element at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public E get(int index) {
    return read(Objects.checkIndex(index, len()));
  }

  /**
   * Returns the first element. O(1).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E getFirst() {
    return read(firstIndex());
  }

  /**
   * Returns the last element. O(1).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E getLast() {
    return read(lastIndex());
  }

  /**
   * Replaces the element at {@code index}, and returns the old one. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public E set(int index, E element) {
    @Nullable Object[] array = array();
    E old = cast(array[Objects.checkIndex(index, len())]);
    array[index] = element;
    return old;
  }

  /** Appends {@code element}, and returns true. Amortised O(1). */
  @Override
  public boolean add(E element) {
    int end = len();
    roomForOne(end)[end] = element; // Before the length, for a reader in another thread.
    len = end + 1;
    modCount++;
    return true;
  }

  /**
   * Inserts {@code element} at {@code index}. O(n - index).
   *
   * @throws IndexOutOfBoundsException if {@code index} is negative or above the size
   */
  @Override
  public void add(int index, E element) {
    int end = len();
    Checks.position(index, end);
    Slots.insert(roomForOne(end), end, index, element);
    len = end + 1;
    modCount++;
  }

  /** Inserts {@code element} at the start. O(n). */
  public void addFirst(E element) {
    add(0, element);
  }

  /** Appends {@code element}. Amortised O(1). */
  public void addLast(E element) {
    add(element);
  }

  /** Appends the m elements of {@code source}. Amortised O(m). */
  @Override
  public boolean addAll(Collection<? extends E> source) {
    return insertAll(len(), source);
  }

  /**
   * Inserts the m elements of {@code source} at {@code index}. O(n + m).
   *
   * @throws IndexOutOfBoundsException if {@code index} is negative or above the size
   */
  @Override
  public boolean addAll(int index, Collection<? extends E> source) {
    return insertAll(Checks.position(index, len()), source);
  }

  /**
   * Removes and returns the element at {@code index}. O(n - index).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public E remove(int index) {
    return removeIndex(Objects.checkIndex(index, len()));
  }

  /** Removes the first element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean remove(@Nullable Object item) {
    int index = find(item);
    if (index >= 0) {
      removeIndex(index);
    }
    return index >= 0;
  }

  /**
   * Removes and returns the first element. O(n).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E removeFirst() {
    return removeIndex(firstIndex());
  }

  /**
   * Removes and returns the last element. O(1).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E removeLast() {
    return removeIndex(lastIndex());
  }

  /**
   * Removes the elements from {@code from} (included) to {@code to} (excluded). O(n - from).
   *
   * @throws IndexOutOfBoundsException if the range is inverted or not within the list
   */
  @Override
  protected void removeRange(int from, int to) {
    Objects.checkFromToIndex(from, to, len());
    store().removeRange(from, to);
    modCount++;
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  @Override
  public void clear() {
    int end = len();
    len = 0;
    modCount++;
    Slots.clear(array(), 0, end);
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the list
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return store().retain(filter, false);
  }

  /** Removes the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean removeAll(Collection<?> other) {
    return store().retain(other::contains, false);
  }

  /** Keeps only the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return store().retain(other::contains, true);
  }

  /**
   * Calls {@code action} on each element. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the list
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action, "action");
    int expected = modCount;
    int end = len();
    @Nullable Object[] array = array();
    for (int index = 0; index < end; index++) {
      action.accept(Casts.<E>cast(array[index]));
      checkModCount(expected);
    }
  }

  /**
   * Replaces each element with what {@code operator} makes of it. O(n).
   *
   * @throws ConcurrentModificationException if {@code operator} changes the structure of the list
   */
  @Override
  public void replaceAll(UnaryOperator<E> operator) {
    store().run().replaceAll(operator);
  }

  /**
   * Sorts stably, in natural order if {@code comparator} is null. No element is lost if the
   * comparator throws. O(n log n).
   *
   * @throws ConcurrentModificationException if {@code comparator} changes the structure of the list
   */
  @Override
  public void sort(@Nullable Comparator<? super E> comparator) {
    store().run().sort(comparator);
    modCount++;
  }

  /** Returns an iterator from the first element. O(1). */
  @Override
  public Iterator<E> iterator() {
    int unused = len();
    return new Forward();
  }

  /** Returns a list iterator from the first element. O(1). */
  @Override
  public ListIterator<E> listIterator() {
    return new ArrayListView<>(this).listIterator(0);
  }

  /**
   * Returns a list iterator from {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if {@code index} is negative or above the size
   */
  @Override
  public ListIterator<E> listIterator(int index) {
    return new ArrayListView<>(this).listIterator(index);
  }

  /** Returns a late-binding, sized and ordered spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return store().spliterator(Spliterator.ORDERED);
  }

  /**
   * Returns a live view from {@code from} (included) to {@code to} (excluded). O(1).
   *
   * @throws IndexOutOfBoundsException if the range is not within the list
   * @throws IllegalArgumentException if the range is inverted
   */
  @Override
  public List<E> subList(int from, int to) {
    return new ArrayListView<>(this).subList(from, to);
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public Object[] toArray() {
    return Arrays.copyOf(array(), len());
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return store().run().toArray(array);
  }

  /** Tells whether {@code other} is a List of equal elements in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    int end = len();
    if (other == this || !(other instanceof List<?> list)) {
      return other == this;
    }
    if (list.getClass() != ArrayList.class) {
      return store().run().matches(list.iterator());
    }
    ArrayList<?> peer = (ArrayList<?>) list;
    int expected = modCount;
    int peerModCount = peer.modCount;
    boolean equal = peer.len() == end && Slots.startAlike(array(), peer.array(), end);
    checkModCount(expected);
    peer.checkModCount(peerModCount);
    return equal;
  }

  /** Returns the hash code that List defines. O(n). */
  @Override
  public int hashCode() {
    int expected = modCount;
    int hash = Slots.hash(array(), 0, len(), 1);
    checkModCount(expected);
    return hash;
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public Object clone() {
    try {
      ArrayList<E> copy = cast(super.clone());
      copy.storage = Slots.copyOf(array(), len());
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return len < 0 ? Text.CONSUMED : super.toString();
  }

  // What follows never calls a method that a subclass can override. The helpers are private or
  // static, because a mocking framework records calls of any others.

  static <E extends @Nullable Object> ArrayStore<E> storeOf(ArrayList<E> list) {
    return list.store();
  }

  private ArrayStore<E> store() {
    return new Fields<>(this);
  }

  private int len() {
    int current = len;
    if (current < 0) {
      throw Slots.unusable(array());
    }
    return current;
  }

  /** Testing for the exact class also spares a store into the array its own test. */
  private @Nullable Object[] array() {
    Object held = storage;
    return held.getClass() == Object[].class ? (Object[]) held : Backed.from(held).array;
  }

  private void setArray(@Nullable Object[] array) {
    if (storage instanceof Object[]) {
      storage = array;
    } else {
      Backed.from(storage).array = array;
    }
  }

  private void checkModCount(int expected) {
    if (modCount != expected) {
      throw len < 0 ? Slots.unusable(array()) : Checks.stale();
    }
  }

  private E read(int index) {
    return cast(array()[index]);
  }

  /** Returns the array, with a free slot at {@code end}, which is the length. */
  private @Nullable Object[] roomForOne(int end) {
    @Nullable Object[] array = array();
    if (end >= array.length) {
      array = Slots.grow(array);
      setArray(array);
    }
    return array;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean insertAll(int index, Collection<? extends E> source) {
    int expected = modCount;
    // Another list of this very class lends its array. A subclass may have its own toArray.
    ArrayList<?> peer =
        source.getClass() == ArrayList.class && source != this ? (ArrayList<?>) source : null;
    @Nullable Object[] added = peer != null ? peer.array() : Capacity.toArray(source, len);
    int count = peer != null ? peer.len() : added.length;
    checkModCount(expected);
    store().insertAll(index, added, 0, count);
    modCount++;
    return count > 0;
  }

  private E removeIndex(int index) {
    int end = len;
    len = end - 1;
    modCount++;
    return cast(Slots.remove(array(), end, index));
  }

  private int find(@Nullable Object item) {
    int expected = modCount;
    int end = len();
    int index = Slots.find(array(), 0, end, item);
    checkModCount(expected);
    return index < end ? index : -1;
  }

  private int firstIndex() {
    checkNotEmpty();
    return 0;
  }

  private int lastIndex() {
    checkNotEmpty();
    return len - 1;
  }

  private void checkNotEmpty() {
    if (len() == 0) {
      throw new NoSuchElementException("The list is empty");
    }
  }

  /**
   * Writes this list.
   *
   * @serialData the version, the length, the elements in order, and the Vec that {@link #backing()}
   *     has given, or null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    store().writeElements(out);
    out.writeObject(store().facade());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    storage = Slots.NONE;
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      store().readElements(in);
    }
    Backing.readFacade(in, version, store(), Vec.class);
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }

  /** The storage of a list that has given out its Vec. */
  private static final class Backed {
    final Object vec;
    @Nullable Object[] array;

    Backed(@Nullable Object[] array, Object vec) {
      this.array = array;
      this.vec = vec;
    }

    /** Casts {@code storage}, which another reader of the list may only just have made. */
    static Backed from(Object storage) {
      VarHandle.acquireFence();
      return cast(storage);
    }
  }

  /** The store of a list. */
  private static final class Fields<E extends @Nullable Object> extends ArrayStore<E> {
    private final ArrayList<E> list;

    /** For Kryo, whose {@code copy} of a facade comes here. */
    @SuppressWarnings("UnusedMethod")
    private Fields() {
      this(new ArrayList<>());
    }

    private Fields(ArrayList<E> list) {
      this.list = list;
    }

    @Override
    public @Nullable Object[] array() {
      return list.array();
    }

    @Override
    protected int rawLen() {
      return list.len;
    }

    @Override
    public int modCount() {
      return list.modCount;
    }

    @Override
    protected void setArray(@Nullable Object[] array) {
      list.setArray(array);
    }

    @Override
    protected void setRange(int head, int len) {
      list.len = len;
      list.modCount++;
    }

    @Override
    public @Nullable Object facade() {
      Object held = list.storage;
      return held instanceof Object[] ? null : Backed.from(held).vec;
    }

    /**
     * Other threads may be reading the list: the one field that changes leads to the same array.
     */
    @Override
    public void setFacade(Object vec) {
      Backed backed = new Backed(array(), vec);
      VarHandle.releaseFence();
      list.storage = backed;
    }
  }

  /** The forward half of a list iterator, with no call in a for-each loop. */
  private final class Forward implements Iterator<E> {
    private int expectedModCount = modCount;
    private int next;
    private boolean hasCurrent;

    /**
     * Says yes to a list that has shrunk too far, so that {@link #next()} can report the change.
     */
    @Override
    public boolean hasNext() {
      return next != len();
    }

    @Override
    public E next() {
      checkModCount(expectedModCount);
      int index = next;
      if (index >= len) {
        throw new NoSuchElementException();
      }
      next = index + 1;
      hasCurrent = true;
      return read(index);
    }

    @Override
    public void remove() {
      if (!hasCurrent) {
        throw len < 0 ? Slots.unusable(array()) : Checks.nothingToRemove();
      }
      checkModCount(expectedModCount);
      ArrayList.this.remove(next - 1);
      next--;
      hasCurrent = false;
      expectedModCount = modCount;
    }
  }
}
