package dev.reform.collections.dropin;

import dev.reform.collections.internal.Checks;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of a subclass of {@link ArrayList}. Like that of {@code java.util}, it reads the
 * elements directly but writes through the list's own methods, which the subclass may be watching.
 */
final class SubclassIterator<E extends @Nullable Object> implements ListIterator<E> {
  private static final int NONE = -1;

  private final ArrayList<E> list;

  /** Only reads, so it is replaced after each structural change that this iterator makes. */
  private ListIterator<E> reader;

  private int modCount;
  private int current = NONE;

  SubclassIterator(ArrayList<E> list, int index) {
    this.list = list;
    this.reader = list.backing().asList().listIterator(index);
    this.modCount = list.modCount();
  }

  @Override
  public boolean hasNext() {
    return reader.hasNext();
  }

  @Override
  public boolean hasPrevious() {
    return reader.hasPrevious();
  }

  @Override
  public int nextIndex() {
    return reader.nextIndex();
  }

  @Override
  public int previousIndex() {
    return reader.previousIndex();
  }

  @Override
  public E next() {
    checkModCount();
    E element = reader.next();
    current = reader.previousIndex();
    return element;
  }

  @Override
  public E previous() {
    checkModCount();
    E element = reader.previous();
    current = reader.nextIndex();
    return element;
  }

  @Override
  public void set(E element) {
    checkCurrent();
    list.set(current, element);
  }

  @Override
  public void remove() {
    checkCurrent();
    list.remove(current);
    resumeAt(current);
  }

  @Override
  public void add(E element) {
    checkFresh();
    int index = nextIndex();
    list.add(index, element);
    resumeAt(index + 1);
  }

  /** An override may have declined to add, so {@code index} can be past the end. */
  private void resumeAt(int index) {
    reader = list.backing().asList().listIterator(Math.min(index, list.backing().len()));
    modCount = list.modCount();
    current = NONE;
  }

  private void checkCurrent() {
    if (current == NONE) {
      throw new IllegalStateException("The iterator has no current element");
    }
    checkFresh();
  }

  /** A step there and back lets the reader notice a change made through {@code backing()}. */
  private void checkFresh() {
    checkModCount();
    if (reader.hasPrevious()) {
      reader.previous();
      reader.next();
    } else if (reader.hasNext()) {
      reader.next();
      reader.previous();
    }
  }

  private void checkModCount() {
    if (modCount != list.modCount()) {
      throw Checks.stale();
    }
  }
}
