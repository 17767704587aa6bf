package dev.reform.collections.ints;

import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.CursorSpliterator;
import dev.reform.collections.internal.SerialForm;
import dev.reform.collections.internal.Shape;
import dev.reform.collections.internal.Text;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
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
 * What {@link Bitv#asList} returns, and its sub-lists. A structural change made through a sub-list
 * keeps it, and those it was cut from, valid; any other makes it stale. The name of this class is
 * part of the serialized form.
 */
final class BitList extends AbstractList<Boolean> implements RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient Bitv bitv;

  /** Null for the whole list, which has no use for the fields below. */
  private final transient @Nullable BitList parent;

  /** Counted from the start of the whole list. */
  private final transient int offset;

  private transient int size;
  private transient int stamp;

  BitList(Bitv bitv) {
    this.bitv = bitv;
    this.parent = null;
    this.offset = 0;
  }

  private BitList(BitList parent, int from, int to) {
    this.bitv = parent.bitv;
    this.parent = parent;
    this.offset = parent.offset + from;
    this.size = to - from;
    this.stamp = bitv.bits.stamp();
  }

  /** Returns the engine, if this list may still be used. */
  private BitSequence bits() {
    BitSequence bits = bitv.bits;
    bits.checkLive();
    if (parent != null) {
      bits.checkStamp(stamp);
    }
    return bits;
  }

  /** Notes a change made through this list, and tells whether there was one. */
  private boolean resized(int change) {
    for (BitList list = this; list.parent != null; list = list.parent) {
      list.size += change;
      list.stamp = bitv.bits.stamp();
    }
    return change != 0;
  }

  @Override
  public int size() {
    int whole = bits().len;
    return parent == null ? whole : size;
  }

  @Override
  public Boolean get(int index) {
    return bits().get(offset + Checks.index(index, size()));
  }

  @Override
  public Boolean set(int index, Boolean value) {
    return bits().set(offset + Checks.index(index, size()), value);
  }

  @Override
  public void add(int index, Boolean value) {
    bits().insert(offset + Checks.position(index, size()), 1, value);
    resized(1);
  }

  @Override
  public boolean addAll(Collection<? extends Boolean> values) {
    return addAll(size(), values);
  }

  @Override
  public boolean addAll(int index, Collection<? extends Boolean> values) {
    Checks.position(index, size());
    BitSequence added = BitSequence.of(values);
    bits().insertAll(offset + Checks.position(index, size()), added);
    return resized(added.len);
  }

  @Override
  public Boolean remove(int index) {
    Boolean old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  protected void removeRange(int from, int to) {
    bits().remove(offset + from, offset + to);
    resized(from - to);
  }

  @Override
  public boolean removeIf(Predicate<? super Boolean> filter) {
    return resized(-bits().retain(offset, offset + size(), filter.negate()));
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    return removeMembers(unwanted, true);
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    return removeMembers(wanted, false);
  }

  /** Asks {@code others} two questions, rather than one for each bit. */
  private boolean removeMembers(Collection<?> others, boolean member) {
    Objects.requireNonNull(others, "collection");
    int before = bits().stamp();
    boolean dropOnes = contains(true) && others.contains(true) == member;
    boolean dropZeros = contains(false) && others.contains(false) == member;
    bitv.bits.checkStamp(before);
    return removeIf(bit -> bit ? dropOnes : dropZeros);
  }

  @Override
  public boolean containsAll(Collection<?> wanted) {
    boolean ones = contains(true);
    boolean zeros = contains(false);
    return wanted.stream().allMatch(each -> each instanceof Boolean bit && (bit ? ones : zeros));
  }

  @Override
  public void replaceAll(UnaryOperator<Boolean> operator) {
    int before = bits().stamp();
    Objects.requireNonNull(operator, "operator");
    for (int index = 0; index < size(); index++) {
      Boolean value = operator.apply(get(index));
      bitv.bits.checkStamp(before);
      set(index, value);
    }
  }

  /** With only two values, one comparison settles the order. */
  @Override
  public void sort(@Nullable Comparator<? super Boolean> order) {
    int before = bits().stamp();
    boolean mixed = contains(true) && contains(false);
    int falseToTrue = mixed && order != null ? order.compare(false, true) : -1;
    bitv.bits.checkStamp(before);
    if (falseToTrue != 0) {
      bitv.bits.sort(offset, offset + size(), falseToTrue > 0);
      resized(0);
    }
  }

  @Override
  public void forEach(Consumer<? super Boolean> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public Spliterator<Boolean> spliterator() {
    return new CursorSpliterator<Integer, Boolean, Boolean>(
        bits(),
        () -> new BitRun(bits(), offset, offset + size()),
        false,
        Cursor::value,
        Spliterator.ORDERED | Spliterator.NONNULL,
        null);
  }

  @Override
  public Iterator<Boolean> iterator() {
    return listIterator();
  }

  @Override
  public ListIterator<Boolean> listIterator(int index) {
    return new Position(Checks.position(index, size()));
  }

  @Override
  public List<Boolean> subList(int from, int to) {
    if (size() < to || from < 0) {
      throw new IndexOutOfBoundsException(
          "Range [" + from + ", " + to + ") out of bounds for length " + size());
    }
    if (from > to) {
      throw new IllegalArgumentException("Range [" + from + ", " + to + ") is inverted");
    }
    return new BitList(this, from, to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    int len = size();
    return other instanceof List<?> list && list.size() == len && super.equals(list);
  }

  @Override
  public int hashCode() {
    return Shape.sequenceHash(this);
  }

  @Override
  public String toString() {
    return Text.ofSet(this, bitv.bits);
  }

  /** A sub-list is written as a list of its own. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(parent == null ? bitv : new Bitv(bits().slice(offset, offset + size)));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    bitv = SerialForm.required(SerialForm.readNullable(in, Bitv.class), "Bitv");
  }

  private final class Position implements ListIterator<Boolean> {
    private int expected = bitv.bits.stamp();
    private int next;

    /** The index that {@code remove} and {@code set} act on, or -1. */
    private int current = -1;

    Position(int next) {
      this.next = next;
    }

    /** Says yes to a list that has shrunk too far, so that {@link #next()} reports the change. */
    @Override
    public boolean hasNext() {
      return next != size();
    }

    @Override
    public boolean hasPrevious() {
      return nextIndex() > 0;
    }

    @Override
    public int nextIndex() {
      bitv.bits.checkLive();
      return next;
    }

    @Override
    public int previousIndex() {
      return nextIndex() - 1;
    }

    @Override
    public Boolean next() {
      checkStep(hasNext());
      current = next++;
      return get(current);
    }

    @Override
    public Boolean previous() {
      checkStep(hasPrevious());
      current = --next;
      return get(current);
    }

    @Override
    public void set(Boolean value) {
      BitList.this.set(current(), value);
    }

    @Override
    public void remove() {
      BitList.this.remove(current());
      resumeAt(current);
    }

    @Override
    public void add(Boolean value) {
      bitv.bits.checkStamp(expected);
      BitList.this.add(next, value);
      resumeAt(next + 1);
    }

    private void checkStep(boolean possible) {
      bitv.bits.checkStamp(expected);
      if (!possible) {
        throw new NoSuchElementException();
      }
    }

    private int current() {
      bitv.bits.checkLive();
      if (current < 0) {
        throw Checks.nothingToRemove();
      }
      bitv.bits.checkStamp(expected);
      return current;
    }

    private void resumeAt(int index) {
      next = index;
      current = -1;
      expected = bitv.bits.stamp();
    }
  }
}
