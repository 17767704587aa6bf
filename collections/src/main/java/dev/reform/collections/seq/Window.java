package dev.reform.collections.seq;

import dev.reform.collections.internal.Capacity;
import dev.reform.collections.internal.SerialForm;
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

  @Override
  void checkUsable() {
    run.check();
  }

  /** A window never outlives the one stamp that its run holds, so it has no use for another. */
  @Override
  int stamp() {
    return 0;
  }

  @Override
  void checkStamp(int expected) {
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
  public int len() {
    return run().len;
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
    run = new ArrayRun<>(Slots.NONE);
    SerialForm.readHeader(in);
    Vec<T> elements = new Vec<>();
    SerialForm.<T>readItems(in, Capacity.MAX_ARRAY, elements::push);
    run = elements.run();
  }
}
