package dev.reform.collections.seq;

import com.esotericsoftware.kryo.DefaultSerializer;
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
import org.jspecify.annotations.Nullable;

/** A RingBuf as a List. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class RingList<T extends @Nullable Object> extends ListView<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient RingBuf<T> ring;

  RingList(RingBuf<T> ring) {
    this.ring = ring;
  }

  @Override
  public Run<T> run() {
    return ring.run();
  }

  @Override
  protected boolean isConsumed() {
    return ring.store().isConsumed();
  }

  @Override
  protected int modCount() {
    return ring.store().modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    ring.store().checkModCount(expected);
  }

  @Override
  public int size() {
    return ring.len();
  }

  @Override
  public T get(int index) {
    return ring.at(index);
  }

  @Override
  public T set(int index, T element) {
    return ring.set(index, element);
  }

  @Override
  public boolean add(T element) {
    ring.pushBack(element);
    return true;
  }

  @Override
  public void add(int index, T element) {
    ring.insert(index, element);
  }

  @Override
  public T remove(int index) {
    return ring.store().removeIndex(index);
  }

  @Override
  protected void insertAll(int index, Collection<? extends T> elements) {
    ring.store().insertAll(index, ArrayRun.<T>of(snapshotOf(elements)));
  }

  @Override
  protected void removeRange(int from, int to) {
    ring.store().removeRange(from, to);
  }

  @Override
  public void sort(@Nullable Comparator<? super T> comparator) {
    ring.sort(comparator);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, ring);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ring = readView(in, RingBuf.class);
  }
}
