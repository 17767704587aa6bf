package dev.reform.collections.seq;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.view.ListView;
import dev.reform.collections.internal.view.Run;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A window as a List of fixed size. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class SliceList<T extends @Nullable Object> extends ListView<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient Slice<T> slice;

  SliceList(Slice<T> slice) {
    this.slice = slice;
  }

  @Override
  public Run<T> run() {
    return slice.run();
  }

  @Override
  protected boolean isConsumed() {
    return slice.isConsumed();
  }

  @Override
  protected int modCount() {
    return slice.modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    slice.checkModCount(expected);
  }

  @Override
  public int size() {
    return slice.len();
  }

  @Override
  public T get(int index) {
    return slice.at(index);
  }

  @Override
  public T set(int index, T element) {
    return slice.set(index, element);
  }

  @Override
  public void add(int index, T element) {
    throw fixedSize();
  }

  @Override
  public T remove(int index) {
    throw fixedSize();
  }

  @Override
  protected void insertAll(int index, Collection<? extends T> elements) {
    throw fixedSize();
  }

  @Override
  protected void removeRange(int from, int to) {
    throw fixedSize();
  }

  @Override
  protected void checkResizable() {
    throw fixedSize();
  }

  private UnsupportedOperationException fixedSize() {
    return new UnsupportedOperationException("A slice has a fixed size: " + size());
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, slice);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    slice = readView(in, Slice.class);
  }
}
