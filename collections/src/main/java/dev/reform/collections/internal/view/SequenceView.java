package dev.reform.collections.internal.view;

import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the List, Deque and Queue views share. */
public abstract class SequenceView<T extends @Nullable Object> extends AbstractCollection<T> {
  /** Creates a view. */
  protected SequenceView() {}

  /** Tells whether the collection has been consumed, after which {@link #size()} must throw. */
  protected abstract boolean isConsumed();

  /** Keeps the elements that pass {@code predicate}, in one pass. */
  protected abstract void retain(Predicate<? super T> predicate);

  /** The body of a view's {@code writeObject}: the version, and the collection under it. */
  protected static void writeView(ObjectOutputStream out, Object collection) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(collection);
  }

  /** Reads what {@link #writeView} wrote, and refuses anything but a {@code type}. */
  protected static <C> C readView(ObjectInputStream in, Class<? super C> type)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    return Casts.cast(SerialForm.required(SerialForm.readNullable(in, type), "collection"));
  }

  /** Refuses an iterator's {@code remove} or {@code set} if it has no element to act on. */
  protected final void checkCurrent(boolean hasCurrent) {
    if (!hasCurrent) {
      throw isConsumed() ? Checks.consumed() : Checks.nothingToRemove();
    }
  }

  /** Refuses a queue's {@code element} or {@code remove} if there is no element. */
  protected final void checkNotEmpty() {
    if (isEmpty()) {
      throw new NoSuchElementException("The queue is empty");
    }
  }

  /** Throws if this view can no longer be used. */
  protected final void checkUsable() {
    int unused = size();
  }

  @Override
  public final boolean removeIf(Predicate<? super T> filter) {
    Objects.requireNonNull(filter, "filter");
    return shrinks(element -> !filter.test(element));
  }

  @Override
  public final boolean removeAll(Collection<?> unwanted) {
    Collection<?> members = Membership.searchable(unwanted, size());
    return shrinks(element -> !members.contains(element));
  }

  @Override
  public final boolean retainAll(Collection<?> wanted) {
    return shrinks(Membership.searchable(wanted, size())::contains);
  }

  private boolean shrinks(Predicate<? super T> keep) {
    int before = size();
    retain(keep);
    return size() < before;
  }

  @Override
  public final boolean containsAll(Collection<?> wanted) {
    checkUsable();
    return super.containsAll(wanted);
  }

  @Override
  public final String toString() {
    return isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }
}
