package dev.reform.collections.seq;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.view.ListView;
import dev.reform.collections.internal.view.Run;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A Vec as a List. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class VecList<T extends @Nullable Object> extends ListView<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient Vec<T> vec;

  VecList(Vec<T> vec) {
    this.vec = vec;
  }

  @Override
  public Run<T> run() {
    return vec.run();
  }

  @Override
  protected boolean isConsumed() {
    return vec.isConsumed();
  }

  @Override
  protected int modCount() {
    return vec.modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    vec.checkModCount(expected);
  }

  @Override
  public int size() {
    return vec.len();
  }

  @Override
  public T get(int index) {
    return vec.at(index);
  }

  @Override
  public T set(int index, T element) {
    return vec.set(index, element);
  }

  @Override
  public boolean add(T element) {
    vec.push(element);
    return true;
  }

  @Override
  public void add(int index, T element) {
    vec.insert(index, element);
  }

  @Override
  public T remove(int index) {
    return vec.removeIndex(Checks.index(index, vec.len()));
  }

  @Override
  protected void insertAll(int index, Collection<? extends T> elements) {
    vec.store().insertAll(index, ArrayRun.<T>of(snapshotOf(elements)));
  }

  @Override
  protected void removeRange(int from, int to) {
    vec.store().removeRange(from, to);
  }

  @Override
  public void sort(@Nullable Comparator<? super T> comparator) {
    vec.sort(comparator);
  }

  @Override
  public Iterator<T> iterator() {
    checkUsable();
    return new Forward();
  }

  /** The forward half of {@link ListViewIterator}, with no virtual call in a for-each loop. */
  private final class Forward implements Iterator<T> {
    private int expectedModCount = vec.modCount();
    private int next;
    private boolean hasCurrent;

    @Override
    public boolean hasNext() {
      return next != vec.len();
    }

    @Override
    public T next() {
      vec.checkModCount(expectedModCount);
      if (next >= vec.len()) {
        throw new NoSuchElementException();
      }
      hasCurrent = true;
      return vec.read(next++);
    }

    @Override
    public void remove() {
      checkCurrent(hasCurrent);
      vec.checkModCount(expectedModCount);
      vec.removeIndex(--next);
      hasCurrent = false;
      expectedModCount = vec.modCount();
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, vec);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    vec = readView(in, Vec.class);
  }
}
