package dev.reform.collections.seq;

import dev.reform.collections.internal.view.ListView;
import dev.reform.collections.internal.view.Run;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A RingBuf as a List. */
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
    return ring.isConsumed();
  }

  @Override
  protected int stamp() {
    return ring.stamp();
  }

  @Override
  protected void checkStamp(int expected) {
    ring.checkStamp(expected);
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
    return ring.removeAt(index);
  }

  @Override
  protected void insertAll(int index, @Nullable Object[] elements) {
    ring.insertAll(index, new ArrayRun<T>(elements));
  }

  @Override
  protected void removeRange(int from, int to) {
    ring.removeRange(from, to);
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
