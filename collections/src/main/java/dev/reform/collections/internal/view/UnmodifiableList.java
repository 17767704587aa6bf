package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list that can only be read. */
@DefaultSerializer(NeedsModule.InKryo.class)
public final class UnmodifiableList<T extends @Nullable Object> extends UnmodifiableCollection<T>
    implements List<T>, RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // As serializable as the view is.
  private final List<T> source;

  /** Creates a view of {@code source}, which has random access. */
  public UnmodifiableList(List<T> source) {
    this.source = source;
  }

  @Override
  List<T> source() {
    return source;
  }

  @Override
  public T get(int index) {
    return source.get(index);
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return source.indexOf(element);
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return source.lastIndexOf(element);
  }

  @Override
  public ListIterator<T> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<T> listIterator(int index) {
    return new ListReader<>(source.listIterator(index));
  }

  @Override
  public List<T> subList(int from, int to) {
    return new UnmodifiableList<>(source.subList(from, to));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return source.equals(other == this ? source : other);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public T set(int index, T element) {
    throw refusal();
  }

  @Override
  public void add(int index, T element) {
    throw refusal();
  }

  @Override
  public boolean addAll(int index, Collection<? extends T> elements) {
    throw refusal();
  }

  @Override
  public T remove(int index) {
    throw refusal();
  }

  @Override
  public void replaceAll(UnaryOperator<T> change) {
    throw refusal();
  }

  @Override
  public void sort(@Nullable Comparator<? super T> comparator) {
    throw refusal();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(source, "list");
  }

  private static final class ListReader<T extends @Nullable Object> extends Reader<T>
      implements ListIterator<T> {
    private final ListIterator<T> place;

    ListReader(ListIterator<T> place) {
      super(place);
      this.place = place;
    }

    @Override
    public boolean hasPrevious() {
      return place.hasPrevious();
    }

    @Override
    public T previous() {
      return place.previous();
    }

    @Override
    public int nextIndex() {
      return place.nextIndex();
    }

    @Override
    public int previousIndex() {
      return place.previousIndex();
    }

    @Override
    public void set(T element) {
      throw refusal();
    }

    @Override
    public void add(T element) {
      throw refusal();
    }
  }
}
