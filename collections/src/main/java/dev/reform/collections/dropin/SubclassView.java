package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.view.ListView;
import dev.reform.collections.internal.view.Run;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * What an iterator or sub-list of a subclass of {@link ArrayList} works on. As in {@code
 * java.util}, it reads the elements directly, but changes the structure through the list's own
 * methods, which the subclass may be watching.
 */
final class SubclassView<E extends @Nullable Object> extends ListView<E> {
  private final ArrayList<E> list;
  private final ListView<E> direct;

  /** In {@code java.util} an iterator calls the list's {@code set}, and a sub-list does not. */
  private final boolean callsSet;

  /** Borrowed anew after each change made here, so it notices those made through the backing. */
  private Run<E> elements;

  private SubclassView(ArrayList<E> list, boolean callsSet) {
    this.list = list;
    this.direct = cast(list.backing().asList());
    this.callsSet = callsSet;
    this.elements = direct.run();
  }

  static <E extends @Nullable Object> ListIterator<E> iteratorOf(ArrayList<E> list, int index) {
    return new SubclassView<>(list, true).listIterator(index);
  }

  static <E extends @Nullable Object> List<E> subListOf(ArrayList<E> list, int from, int to) {
    return new SubclassView<>(list, false).subList(from, to);
  }

  @Override
  public Run<E> run() {
    return direct.run();
  }

  @Override
  protected boolean isConsumed() {
    return Backings.isConsumed(direct::size);
  }

  @Override
  protected int stamp() {
    return list.modCount();
  }

  @Override
  protected void checkStamp(int expected) {
    elements.check();
    if (expected != list.modCount()) {
      throw Checks.stale();
    }
  }

  @Override
  public int size() {
    return direct.size();
  }

  @Override
  public E get(int index) {
    return direct.get(index);
  }

  @Override
  public E set(int index, E element) {
    return callsSet ? list.set(index, element) : direct.set(index, element);
  }

  @Override
  public void add(int index, E element) {
    list.add(index, element);
    elements = direct.run();
  }

  @Override
  public E remove(int index) {
    E removed = list.remove(index);
    elements = direct.run();
    return removed;
  }

  @Override
  protected void insertAll(int index, @Nullable Object[] added) {
    if (added.length > 0) {
      List<E> source = cast(Arrays.asList(added));
      list.addAll(index, source);
      elements = direct.run();
    }
  }

  @Override
  protected void removeRange(int from, int to) {
    if (from < to) {
      list.removeRange(from, to);
      elements = direct.run();
    }
  }
}
