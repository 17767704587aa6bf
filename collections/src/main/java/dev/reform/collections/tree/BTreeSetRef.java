package dev.reform.collections.tree;

import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.node.Tree;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Spliterator;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link BTreeSet#asRef} returns. The name of this class is part of the serialized form. */
final class BTreeSetRef<T extends @Nullable Object> extends Ref implements SortedSetRef<T> {
  @Serial private static final long serialVersionUID = 1L;

  private final BTreeSet<T> set;

  BTreeSetRef(BTreeSet<T> set) {
    this.set = set;
  }

  /** Returns the engine behind {@code ref}, or throws if it has been consumed. */
  static <T extends @Nullable Object> Tree<T, @Nullable Object> treeOf(SortedSetRef<T> ref) {
    return ((BTreeSet<T>) unwrap(ref)).live();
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
  public NavigableSet<T> asUnmodifiableSet() {
    return set.asUnmodifiableSet();
  }

  @Override
  public BTreeSet<T> copy() {
    return set.copy();
  }

  @Override
  public Option<Comparator<? super T>> comparator() {
    return set.comparator();
  }

  @Override
  public Option<T> floor(T element) {
    return set.floor(element);
  }

  @Override
  public Option<T> ceiling(T element) {
    return set.ceiling(element);
  }

  @Override
  public Option<T> lower(T element) {
    return set.lower(element);
  }

  @Override
  public Option<T> higher(T element) {
    return set.higher(element);
  }

  @Override
  public int rank(T element) {
    return set.rank(element);
  }

  @Override
  public Option<T> nth(int index) {
    return set.nth(index);
  }

  @Override
  public Iter<T> range(Bound<T> lower, Bound<T> upper) {
    return set.range(lower, upper);
  }

  @Override
  public Iter<T> rangeBy(ToIntFunction<? super T> side) {
    return set.rangeBy(side);
  }

  @Override
  public Iter<T> withPrefix(String prefix) {
    return set.withPrefix(prefix);
  }

  @Override
  public <S extends @Nullable Object> Summary<T, T, S> summary(
      Measure<? super T, ? super T, S> measure) {
    return set.summary(measure);
  }

  @Override
  public <S extends @Nullable Object> Summary<T, T, S> summary(
      S identity, Function<? super T, ? extends S> measure, BinaryOperator<S> combine) {
    return set.summary(identity, measure, combine);
  }

  @Override
  public Items<Change<T, T>> diff(SortedSetRef<? extends T> newer) {
    return set.diff(newer);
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
