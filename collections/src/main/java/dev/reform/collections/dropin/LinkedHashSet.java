package dev.reform.collections.dropin;

import static dev.reform.collections.hash.table.Table.NONE;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.Links;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.LinkedHashSet}.
 *
 * <p>Its superclass keeps insertion order already, so it costs the same. The first time that {@code
 * addFirst} or {@code addLast} has to change that order, the set takes O(n) time and eight more
 * bytes an element to link them; every move after that is O(1).
 *
 * <p>The methods of JDK 21 work on every JDK. The class is also a {@code SequencedSet} on JDK 21
 * and later, if the library was built on such a JDK.
 *
 * @param <E> the type of the elements, which may be null
 */
public class LinkedHashSet<E extends @Nullable Object> extends HashSet<E>
    implements Set<E>, Sequenced.OfSet<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Creates an empty set. O(1). */
  public LinkedHashSet() {}

  /**
   * Creates an empty set that expects {@code initialCapacity} elements. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public LinkedHashSet(int initialCapacity) {
    super(initialCapacity);
  }

  /**
   * The same as {@link #LinkedHashSet(int)}: the load factor is checked, and has no effect. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  public LinkedHashSet(int initialCapacity, float loadFactor) {
    super(initialCapacity, loadFactor);
  }

  /**
   * Creates a set of the elements of {@code source}, in its order, through {@code addAll}. O(n).
   */
  public LinkedHashSet(Collection<? extends E> source) {
    super(source);
  }

  private LinkedHashSet(Table<E, @Nullable Void> table) {
    super(table);
  }

  /**
   * Returns an empty set that expects {@code numElements}. O(1).
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static <T extends @Nullable Object> LinkedHashSet<T> newLinkedHashSet(int numElements) {
    return new LinkedHashSet<>(numElements);
  }

  /** Makes {@code element} the first, whether or not it is present. Amortised O(1). */
  public void addFirst(E element) {
    Table<E, @Nullable Void> table = live();
    int found = table.findOrAdd(Table.hash(element), element, null);
    if (found < 0) {
      Links.addedFirst(table, ~found);
    } else {
      Links.moveFirst(table, found);
    }
  }

  /** Makes {@code element} the last, whether or not it is present. Amortised O(1). */
  public void addLast(E element) {
    Table<E, @Nullable Void> table = live();
    int found = table.findOrAdd(Table.hash(element), element, null);
    if (found >= 0) {
      Links.moveLast(table, found);
    }
  }

  /**
   * Returns the first element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E getFirst() {
    return elementAt(live().first());
  }

  /**
   * Returns the last element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E getLast() {
    return elementAt(live().last());
  }

  /**
   * Removes and returns the first element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E removeFirst() {
    return takeAt(live().first());
  }

  /**
   * Removes and returns the last element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E removeLast() {
    return takeAt(live().last());
  }

  private E elementAt(int end) {
    if (end == NONE) {
      throw new NoSuchElementException("The set is empty");
    }
    return live().keyAt(end);
  }

  private E takeAt(int end) {
    E element = elementAt(end);
    live().removeAt(end);
    return element;
  }

  /**
   * Returns a live view in the opposite order. Cloning or serializing it gives a plain set. O(1).
   */
  public LinkedHashSet<E> reversed() {
    return new Reversed<>(this);
  }

  private Table<E, @Nullable Void> live() {
    return tableOf(this);
  }

  /** Shares the set's table, so it inherits all that has no direction or goes by the iterator. */
  @DefaultSerializer(NeedsModule.InKryo.class)
  private static final class Reversed<E extends @Nullable Object> extends LinkedHashSet<E> {
    @Serial private static final long serialVersionUID = 1L;

    private final transient LinkedHashSet<E> set;

    Reversed(LinkedHashSet<E> set) {
      super(tableOf(set));
      this.set = set;
    }

    private Set<E> backwards() {
      return new TableView<>(tableOf(this)).reversed().keySet();
    }

    @Override
    public Iterator<E> iterator() {
      return backwards().iterator();
    }

    @Override
    public @Nullable Object[] toArray() {
      return backwards().toArray();
    }

    @Override
    public <T extends @Nullable Object> T[] toArray(T[] array) {
      return backwards().toArray(array);
    }

    @Override
    public Spliterator<E> spliterator() {
      return backwards().spliterator();
    }

    @Override
    public boolean add(E element) {
      return set.add(element);
    }

    @Override
    public void addFirst(E element) {
      set.addLast(element);
    }

    @Override
    public void addLast(E element) {
      set.addFirst(element);
    }

    @Override
    public E getFirst() {
      return set.getLast();
    }

    @Override
    public E getLast() {
      return set.getFirst();
    }

    @Override
    public E removeFirst() {
      return set.removeLast();
    }

    @Override
    public E removeLast() {
      return set.removeFirst();
    }

    @Override
    public LinkedHashSet<E> reversed() {
      tableOf(this);
      return set;
    }

    @Override
    public Object clone() {
      return new LinkedHashSet<>(this);
    }

    @Serial
    private Object writeReplace() {
      return clone();
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
      throw new InvalidObjectException("A reversed view is never written");
    }
  }
}
