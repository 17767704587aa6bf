package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.check.Checks;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Collection;
import java.util.Comparator;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * A range of a List view. A structural change made through it keeps it, and the sub-lists it was
 * cut from, valid; any other makes it stale. As in java.util, a stale one can still be cut, into a
 * sub-list that is stale too.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class SubList<T extends @Nullable Object> extends ListView<T> {
  private final ListView<T> root;
  private final @Nullable SubList<T> parent;

  /** Counted in the root, so that depth of nesting costs a read nothing. */
  private final int offset;

  private int size;
  private int rootModCount;

  SubList(ListView<T> list, int from, int to) {
    parent = list instanceof SubList<T> outer ? outer : null;
    root = parent == null ? list : parent.root;
    offset = parent == null ? from : parent.offset + from;
    size = to - from;
    rootModCount = parent == null ? root.modCount() : parent.rootModCount;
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
  protected int modCount() {
    return root.modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    root.checkModCount(expected);
  }

  @Override
  protected void checkResizable() {
    root.checkResizable();
  }

  @Override
  public int size() {
    root.checkModCount(rootModCount);
    return size;
  }

  @Override
  int lastKnownSize() {
    int unused = root.size();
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
  public ListIterator<T> listIterator(int index) {
    return new ListViewIterator<>(root, this, offset, Checks.position(index, size()));
  }

  @Override
  public void sort(@Nullable Comparator<? super T> comparator) {
    root.sortPart(this, comparator);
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
  protected void insertAll(int index, Collection<? extends T> elements) {
    checkResizable();
    if (!elements.isEmpty()) {
      int before = root.size();
      root.insertAll(offset + index, elements);
      resized(root.size() - before);
    }
  }

  @Override
  protected void removeRange(int from, int to) {
    root.removeRange(offset + from, offset + to);
    resized(from - to);
  }

  @Override
  protected void removeSifted(int from, int to) {
    root.removeSifted(offset + from, offset + to);
    resized(from - to);
  }

  private void resized(int change) {
    for (SubList<T> list = this; list != null; list = list.parent) {
      list.size += change;
      list.rootModCount = root.modCount();
    }
  }
}
