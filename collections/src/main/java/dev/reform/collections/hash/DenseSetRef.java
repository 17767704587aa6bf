package dev.reform.collections.hash;

import dev.reform.borrow.Borrow;
import dev.reform.collections.SetRef;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DenseHashSet#asRef} returns. The name of this class is part of the serialized form.
 */
final class DenseSetRef<T extends @Nullable Object> extends Ref implements SetRef<T> {
  @Serial private static final long serialVersionUID = 1L;

  private final DenseHashSet<T> set;

  DenseSetRef(DenseHashSet<T> set) {
    this.set = set;
  }

  @Override
  protected Object owner() {
    return set;
  }

  @Override
  public int len() {
    return set.len();
  }

  @Override
  @Transient
  public boolean isEmpty() {
    return set.isEmpty();
  }

  @Override
  public boolean contains(T element) {
    return set.contains(element);
  }

  @Override
  public boolean contains(Borrow<T> element) {
    return set.contains(element);
  }

  @Override
  public Option<T> get(T element) {
    return set.get(element);
  }

  @Override
  public Option<T> get(Borrow<T> element) {
    return set.get(element);
  }

  @Override
  public Option<T> first() {
    return set.first();
  }

  @Override
  public Option<T> last() {
    return set.last();
  }

  @Override
  public Iter<T> iter() {
    return set.iter();
  }

  @Override
  public Iter<T> iterator() {
    return set.iterator();
  }

  @Override
  public Stream<T> stream() {
    return set.stream();
  }

  @Override
  public Set<T> asUnmodifiableSet() {
    return set.asUnmodifiableSet();
  }

  @Override
  public Spliterator<T> spliterator() {
    return set.spliterator();
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    set.forEach(action);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(set, "set");
  }
}
