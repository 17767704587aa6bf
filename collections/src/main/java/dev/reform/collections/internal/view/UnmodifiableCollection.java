package dev.reform.collections.internal.view;

import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the unmodifiable lists and sets, and the values of an unmodifiable map, have in common:
 * reads go to one of our writable views, and writes are refused even if they would change nothing.
 *
 * <p>The wrappers of {@link java.util.Collections} would not do. Kryo cannot rebuild them, and
 * their entry set gives out writable entries through {@code toArray(IntFunction)}. The names of the
 * serializable ones are part of the serialized form.
 */
public abstract class UnmodifiableCollection<T extends @Nullable Object> implements Collection<T> {
  /** Is called by the subclasses, and when one is deserialized. */
  protected UnmodifiableCollection() {}

  abstract Collection<T> source();

  /** Returns the writable view behind {@code view}, which must never reach the holder of that. */
  public static Collection<?> sourceOf(UnmodifiableCollection<?> view) {
    return view.source();
  }

  static UnsupportedOperationException refusal() {
    return new UnsupportedOperationException("The view is unmodifiable");
  }

  @Override
  public int size() {
    return source().size();
  }

  @Override
  public boolean isEmpty() {
    return source().isEmpty();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return source().contains(element);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    return source().containsAll(elements);
  }

  @Override
  public @Nullable Object[] toArray() {
    return source().toArray();
  }

  @Override
  public <A extends @Nullable Object> A[] toArray(A[] target) {
    return source().toArray(target);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    source().forEach(action);
  }

  @Override
  public Spliterator<T> spliterator() {
    return source().spliterator();
  }

  @Override
  public String toString() {
    return source().toString();
  }

  @Override
  public Iterator<T> iterator() {
    return new Reader<>(source().iterator());
  }

  @Override
  public boolean add(T element) {
    throw refusal();
  }

  @Override
  public boolean addAll(Collection<? extends T> elements) {
    throw refusal();
  }

  @Override
  public boolean remove(@Nullable Object element) {
    throw refusal();
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    throw refusal();
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    throw refusal();
  }

  @Override
  public boolean removeIf(Predicate<? super T> test) {
    throw refusal();
  }

  @Override
  public void clear() {
    throw refusal();
  }

  /** An iterator that cannot remove. */
  static class Reader<T extends @Nullable Object> implements Iterator<T> {
    private final Iterator<T> source;

    Reader(Iterator<T> source) {
      this.source = source;
    }

    @Override
    public boolean hasNext() {
      return source.hasNext();
    }

    @Override
    public T next() {
      return source.next();
    }

    @Override
    public void remove() {
      throw refusal();
    }
  }
}
