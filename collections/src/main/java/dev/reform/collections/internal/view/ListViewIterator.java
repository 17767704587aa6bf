package dev.reform.collections.internal.view;

import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The list iterator of every List view. */
final class ListViewIterator<T extends @Nullable Object> implements ListIterator<T> {
  private final ListView<T> list;
  private int stamp;
  private int next;

  /** The index that {@code remove} and {@code set} act on, or -1. */
  private int current = -1;

  ListViewIterator(ListView<T> list, int next) {
    this.list = list;
    this.stamp = list.stamp();
    this.next = next;
  }

  /** Says yes to a list that has shrunk too far, so that {@link #next()} can report the change. */
  @Override
  public boolean hasNext() {
    return next != list.lastKnownSize();
  }

  @Override
  public boolean hasPrevious() {
    return nextIndex() > 0;
  }

  @Override
  public int nextIndex() {
    int unused = list.lastKnownSize();
    return next;
  }

  @Override
  public int previousIndex() {
    return nextIndex() - 1;
  }

  @Override
  public T next() {
    list.checkStamp(stamp);
    if (next >= list.size()) {
      throw new NoSuchElementException();
    }
    current = next++;
    return list.get(current);
  }

  @Override
  public T previous() {
    list.checkStamp(stamp);
    if (next == 0) {
      throw new NoSuchElementException();
    }
    current = --next;
    return list.get(current);
  }

  @Override
  public void set(T element) {
    checkCurrent();
    list.setByIterator(current, element);
  }

  @Override
  public void remove() {
    checkCurrent();
    list.remove(current);
    resumeAt(current);
  }

  @Override
  public void add(T element) {
    list.checkStamp(stamp);
    list.add(next, element);
    resumeAt(next + 1);
  }

  private void checkCurrent() {
    list.checkCurrent(current >= 0);
    list.checkStamp(stamp);
  }

  private void resumeAt(int index) {
    next = index;
    current = -1;
    stamp = list.stamp();
  }
}
