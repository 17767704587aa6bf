package dev.reform.collections.seq;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.RunIter;
import dev.reform.collections.seq.array.Slots;
import dev.reform.core.iter.Iter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** Every Slice that is not a Vec. */
final class Window<T extends @Nullable Object> extends Slice<T> {
  private static final long serialVersionUID = 1L;

  private transient ArrayRun<T> run;

  Window(ArrayRun<T> run) {
    this.run = run;
  }

  @Override
  ArrayRun<T> run() {
    run.check();
    return run;
  }

  @Override
  boolean isConsumed() {
    return run.isConsumed();
  }

  /** A window never outlives the one modCount that its run holds, so it has no use for another. */
  @Override
  int modCount() {
    return 0;
  }

  @Override
  void checkModCount(int expected) {
    run.check();
  }

  @Override
  T read(int index) {
    return run.read(index);
  }

  @Override
  void write(int index, T value) {
    run.write(index, value);
  }

  @Override
  void reordered() {}

  @Override
  Iter<T> iter(int from, int to) {
    return new RunIter<>(run, from, to);
  }

  @Override
  public String toString() {
    return run.isStale() && !isConsumed() ? "(stale slice)" : super.toString();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeItems(out, len(), iter());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    run = ArrayRun.of(Slots.NONE);
    SerialForm.readHeader(in);
    Vec<T> elements = new Vec<>();
    SerialForm.<T>readItems(in, Capacity.MAX_ARRAY, elements::push);
    run = elements.run();
  }

  /** Windows of up to {@code size} elements that start every {@code step} elements of a run. */
  static final class Series<T extends @Nullable Object> extends IndexIter<Slice<T>>
      implements Iter<Slice<T>> {
    private final ArrayRun<T> run;
    private final int size;
    private final int step;

    Series(ArrayRun<T> run, int size, int step, int count) {
      super(0, count);
      this.run = run;
      this.size = size;
      this.step = step;
    }

    @Override
    protected void check() {
      run.check();
    }

    @Override
    protected Slice<T> yielded(int index) {
      int from = index * step;
      return new Window<>(run.sub(from, from + Math.min(size, run.len - from)));
    }
  }
}
