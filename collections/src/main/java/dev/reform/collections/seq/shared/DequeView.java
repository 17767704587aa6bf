package dev.reform.collections.seq.shared;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.view.SequenceView;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Deque's many names for adding, polling and peeking at the two ends. */
public abstract class DequeView<T extends @Nullable Object> extends SequenceView<T>
    implements Deque<T> {
  /** Creates a view. */
  protected DequeView() {}

  /** Adds {@code elements}, which may come from this deque, at the back. */
  protected abstract void extend(Iterable<? extends T> elements);

  @Override
  public final boolean addAll(Collection<? extends T> elements) {
    int before = size();
    extend(elements);
    return size() > before;
  }

  @Override
  public final boolean add(T element) {
    return offerLast(element);
  }

  @Override
  public final boolean offer(T element) {
    return offerLast(element);
  }

  @Override
  public final boolean offerFirst(T element) {
    addFirst(element);
    return true;
  }

  @Override
  public final boolean offerLast(T element) {
    addLast(element);
    return true;
  }

  @Override
  public final void push(T element) {
    addFirst(element);
  }

  @Override
  public final @Nullable T poll() {
    return pollFirst();
  }

  @Override
  public final T pop() {
    return removeFirst();
  }

  @Override
  public final T remove() {
    return removeFirst();
  }

  @Override
  public final boolean remove(@Nullable Object value) {
    return removeFirstOccurrence(value);
  }

  @Override
  public final T removeFirst() {
    checkNotEmpty();
    return cast(pollFirst());
  }

  @Override
  public final T removeLast() {
    checkNotEmpty();
    return cast(pollLast());
  }

  @Override
  public final @Nullable T peek() {
    return peekFirst();
  }

  @Override
  public final T element() {
    return getFirst();
  }

  @Override
  public final T getFirst() {
    checkNotEmpty();
    return cast(peekFirst());
  }

  @Override
  public final T getLast() {
    checkNotEmpty();
    return cast(peekLast());
  }
}
