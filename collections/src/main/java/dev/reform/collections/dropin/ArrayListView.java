package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.view.ListView;
import dev.reform.collections.internal.view.Run;
import dev.reform.collections.seq.array.ArrayStore;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the list iterators and sub-lists of an {@link ArrayList} work on. It calls the list's own
 * methods, which a subclass may be watching, exactly where those of {@code java.util} do.
 */
final class ArrayListView<E extends @Nullable Object> extends ListView<E> {
  /** The first release of Java whose sub-lists sort without calling {@code set}. */
  private static final int SORTS_DIRECTLY = 24;

  private final ArrayList<E> list;
  private final ArrayStore<E> store;

  ArrayListView(ArrayList<E> list) {
    this.list = list;
    this.store = ArrayList.storeOf(list);
  }

  @Override
  public Run<E> run() {
    return store.run();
  }

  @Override
  protected boolean isConsumed() {
    return store.isConsumed();
  }

  @Override
  protected int modCount() {
    return store.modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    store.checkModCount(expected);
  }

  @Override
  public int size() {
    return store.len();
  }

  @Override
  public E get(int index) {
    return store.read(Objects.checkIndex(index, store.len()));
  }

  @Override
  public E set(int index, E element) {
    E old = get(index);
    store.write(index, element);
    return old;
  }

  @Override
  protected void setByIterator(int index, E element) {
    list.set(index, element);
  }

  @Override
  public void add(int index, E element) {
    list.add(index, element);
  }

  @Override
  public E remove(int index) {
    return list.remove(index);
  }

  @Override
  protected void insertAll(int index, Collection<? extends E> elements) {
    list.addAll(index, elements);
  }

  @Override
  protected void removeRange(int from, int to) {
    list.removeRange(from, to);
  }

  @Override
  protected void removeSifted(int from, int to) {
    store.removeRange(from, to);
  }

  @Override
  protected void sortPart(ListView<E> part, @Nullable Comparator<? super E> comparator) {
    if (list.getClass() == ArrayList.class || Runtime.version().feature() >= SORTS_DIRECTLY) {
      super.sortPart(part, comparator);
      return;
    }
    E[] sorted = cast(part.toArray());
    Arrays.sort(sorted, comparator);
    ListIterator<E> places = part.listIterator();
    for (E element : sorted) {
      places.next();
      places.set(element);
    }
  }
}
