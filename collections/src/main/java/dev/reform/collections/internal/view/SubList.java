package dev.reform.collections.internal.view;

import dev.reform.collections.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A range of a List view. A structural change made through it keeps it, and the sub-lists it was
 * cut from, valid; any other makes it stale.
 */
final class SubList<T extends @Nullable Object> extends ListView<T> {
  private final ListView<T> root;
  private final @Nullable SubList<T> parent;

  /** Counted in the root, so that depth of nesting costs a read nothing. */
  private final int offset;

  private int size;
  private int rootStamp;

  SubList(ListView<T> list, int from, int to) {
    parent = list instanceof SubList<T> outer ? outer : null;
    root = parent == null ? list : parent.root;
    offset = parent == null ? from : parent.offset + from;
    size = to - from;
    rootStamp = root.stamp();
  }

  @Override
  public Run<T> run() {
    int end = offset + size();
    return root.run().sub(offset, end);
  }

  @Override
  protected boolean isConsumed() {
    return root.isConsumed();
  }

  @Override
  protected int stamp() {
    return root.stamp();
  }

  @Override
  protected void checkStamp(int expected) {
    root.checkStamp(expected);
  }

  @Override
  protected void checkResizable() {
    root.checkResizable();
  }

  @Override
  public int size() {
    root.checkStamp(rootStamp);
    return size;
  }

  @Override
  public T get(int index) {
    return root.get(offset + Checks.index(index, size()));
  }

  @Override
  public T set(int index, T element) {
    return root.set(offset + Checks.index(index, size()), element);
  }

  @Override
  public void add(int index, T element) {
    root.add(offset + Checks.position(index, size()), element);
    resized(1);
  }

  @Override
  public T remove(int index) {
    T element = root.remove(offset + Checks.index(index, size()));
    resized(-1);
    return element;
  }

  @Override
  protected void insertAll(int index, @Nullable Object[] elements) {
    root.insertAll(offset + index, elements);
    resized(elements.length);
  }

  @Override
  protected void removeRange(int from, int to) {
    root.removeRange(offset + from, offset + to);
    resized(from - to);
  }

  private void resized(int change) {
    for (SubList<T> list = this; list != null; list = list.parent) {
      list.size += change;
      list.rootStamp = root.stamp();
    }
  }
}
