package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** A navigable set that can only be read. */
@DefaultSerializer(NeedsModule.InKryo.class)
public final class UnmodifiableNavigableSet<T extends @Nullable Object> extends UnmodifiableSet<T>
    implements NavigableSet<T> {
  @Serial private static final long serialVersionUID = 1L;

  /** Creates a view of {@code source}. */
  public UnmodifiableNavigableSet(NavigableSet<T> source) {
    super(source);
  }

  private NavigableSet<T> set() {
    return (NavigableSet<T>) source();
  }

  @Override
  public @Nullable Comparator<? super T> comparator() {
    return set().comparator();
  }

  @Override
  public T first() {
    return set().first();
  }

  @Override
  public T last() {
    return set().last();
  }

  @Override
  public @Nullable T lower(T element) {
    return set().lower(element);
  }

  @Override
  public @Nullable T floor(T element) {
    return set().floor(element);
  }

  @Override
  public @Nullable T ceiling(T element) {
    return set().ceiling(element);
  }

  @Override
  public @Nullable T higher(T element) {
    return set().higher(element);
  }

  @Override
  public Iterator<T> descendingIterator() {
    return new Reader<>(set().descendingIterator());
  }

  @Override
  public NavigableSet<T> descendingSet() {
    return new UnmodifiableNavigableSet<>(set().descendingSet());
  }

  @Override
  public NavigableSet<T> subSet(T from, boolean fromInclusive, T to, boolean toInclusive) {
    return new UnmodifiableNavigableSet<>(set().subSet(from, fromInclusive, to, toInclusive));
  }

  @Override
  public NavigableSet<T> headSet(T to, boolean inclusive) {
    return new UnmodifiableNavigableSet<>(set().headSet(to, inclusive));
  }

  @Override
  public NavigableSet<T> tailSet(T from, boolean inclusive) {
    return new UnmodifiableNavigableSet<>(set().tailSet(from, inclusive));
  }

  @Override
  public SortedSet<T> subSet(T from, T to) {
    return subSet(from, true, to, false);
  }

  @Override
  public SortedSet<T> headSet(T to) {
    return headSet(to, false);
  }

  @Override
  public SortedSet<T> tailSet(T from) {
    return tailSet(from, true);
  }

  @Override
  public @Nullable T pollFirst() {
    throw refusal();
  }

  @Override
  public @Nullable T pollLast() {
    throw refusal();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(source() instanceof NavigableSet<?> set ? set : null, "navigable set");
  }
}
