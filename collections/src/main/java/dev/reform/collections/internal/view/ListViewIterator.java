package dev.reform.collections.internal.view;

import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The list iterator of every List view. That of a sub-list reads from the root, so each of the
 * calls in a loop has one kind of receiver.
 */
final class ListViewIterator<T extends @Nullable Object> implements ListIterator<T> {
  private final ListView<T> root;

  /** Null if the iterator covers the whole root. */
  private final @Nullable SubList<T> part;

  private final int offset;
  private int expectedModCount;
  private int next;

  /** The index that {@code remove} and {@code set} act on, or -1. */
  private int current = -1;

  ListViewIterator(ListView<T> root, @Nullable SubList<T> part, int offset, int next) {
    this.root = root;
    this.part = part;
    this.offset = offset;
    this.expectedModCount = root.modCount();
    this.next = next;
  }

  private ListView<T> list() {
    return part != null ? part : root;
  }

  private int size() {
    return part != null ? part.lastKnownSize() : root.size();
  }

  /** Says yes to a list that has shrunk too far, so that {@link #next()} can report the change. */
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
    int unused = size();
    return next;
  }

  @Override
  public int previousIndex() {
    return nextIndex() - 1;
  }

  @Override
  public T next() {
    root.checkModCount(expectedModCount);
    if (next >= size()) {
      throw new NoSuchElementException();
    }
    current = next++;
    return root.get(offset + current);
  }

  @Override
  public T previous() {
    root.checkModCount(expectedModCount);
    if (next == 0) {
      throw new NoSuchElementException();
    }
    current = --next;
    return root.get(offset + current);
  }

  @Override
  public void set(T element) {
    checkCurrent();
    root.setByIterator(offset + current, element);
  }

  @Override
  public void remove() {
    checkCurrent();
    list().remove(current);
    resumeAt(current);
  }

  @Override
  public void add(T element) {
    root.checkModCount(expectedModCount);
    list().add(next, element);
    resumeAt(next + 1);
  }

  private void checkCurrent() {
    root.checkCurrent(current >= 0);
    root.checkModCount(expectedModCount);
  }

  private void resumeAt(int index) {
    next = index;
    current = -1;
    expectedModCount = root.modCount();
  }
}
