package dev.reform.collections.internal.serial;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.serial.StreamChecks;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form that the collections share: a version byte, anything that the class needs
 * first (such as a comparator), an {@code int} length, and the contents in iteration order.
 *
 * <p>A reader never allocates on the stream's word: it grows as the elements really arrive.
 */
public final class SerialForm {
  private SerialForm() {}

  /** Starts the {@code writeObject} of a class that has only ever had one form. */
  public static void writeHeader(ObjectOutputStream out) throws IOException {
    writeHeader(out, 1);
  }

  /** Starts a {@code writeObject}: writes the serial fields, if any, and the version. */
  public static void writeHeader(ObjectOutputStream out, int version) throws IOException {
    out.defaultWriteObject();
    out.writeByte(version);
  }

  /** Starts the {@code readObject} of a class that has only ever had one form. */
  public static void readHeader(ObjectInputStream in) throws IOException, ClassNotFoundException {
    readHeader(in, 1);
  }

  /** Starts a {@code readObject}: reads the serial fields, and returns a version that is known. */
  public static int readHeader(ObjectInputStream in, int newest)
      throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    return StreamChecks.readVersion(in, newest);
  }

  /** Returns what a drop-in's {@code readObjectNoData} throws. */
  public static InvalidObjectException writtenByNamesake(Object dropIn) {
    return new InvalidObjectException(
        dropIn.getClass().getName()
            + " extends a drop-in class, but had another superclass when the stream was written."
            + " A drop-in does not read the serialized form of its java.util namesake");
  }

  /** Writes a length and that many elements. */
  public static void writeItems(ObjectOutputStream out, int len, Iterable<?> items)
      throws IOException {
    out.writeInt(len);
    for (Object item : items) {
      out.writeObject(item);
    }
  }

  /** Writes the length of a set and its elements. */
  public static void writeSet(ObjectOutputStream out, MapStore<?, ?> set) throws IOException {
    write(out, set, false);
  }

  /** Writes the length of a map, and each key followed by its value. */
  public static void writeMap(ObjectOutputStream out, MapStore<?, ?> map) throws IOException {
    write(out, map, true);
  }

  private static void write(ObjectOutputStream out, MapStore<?, ?> store, boolean withValues)
      throws IOException {
    store.checkLive();
    int expected = store.modCount();
    out.writeInt(store.size());
    for (Cursor<?, ?> cursor = store.cursor(); cursor.hasMore(); store.checkModCount(expected)) {
      cursor.stepFront();
      Object value = cursor.value();
      out.writeObject(cursor.key());
      if (withValues) {
        out.writeObject(value);
      }
    }
  }

  /**
   * Reads a length, and refuses one that is negative, past {@code limit}, or filtered out. The
   * filter is shown an array of primitives, which {@code maxarray} limits but no list of classes
   * need name.
   */
  public static int readLength(ObjectInputStream in, int limit) throws IOException {
    return StreamChecks.readLength(in, limit, int[].class);
  }

  /** Reads an object that must be null or a {@code type}. */
  public static <T> @Nullable T readNullable(ObjectInputStream in, Class<T> type)
      throws IOException, ClassNotFoundException {
    Object object = in.readObject();
    if (object != null && !type.isInstance(object)) {
      throw new InvalidObjectException(
          "Expected a " + type.getName() + " but found a " + object.getClass().getName());
    }
    return type.cast(object);
  }

  /** Refuses a stream that left the field called {@code name} null. */
  public static <T> T required(@Nullable T field, String name) throws InvalidObjectException {
    if (field == null) {
      throw new InvalidObjectException("The stream has no " + name);
    }
    return field;
  }

  /** Reads what {@link #writeItems} wrote, and gives each element to {@code add}. */
  public static <T extends @Nullable Object> void readItems(
      ObjectInputStream in, int limit, Consumer<T> add) throws IOException, ClassNotFoundException {
    for (int left = readLength(in, limit); left > 0; left--) {
      T item = Casts.cast(in.readObject());
      refusingBadContents(() -> add.accept(item));
    }
  }

  /** Runs a step of reading, and reports its failure as a fault of the stream. */
  public static void refusingBadContents(Runnable step) throws InvalidObjectException {
    try {
      step.run();
    } catch (RuntimeException cause) {
      InvalidObjectException refusal =
          new InvalidObjectException("The contents do not fit the collection: " + cause);
      refusal.initCause(cause);
      throw refusal;
    }
  }

  /**
   * Runs comparisons that had to wait for the end of a stream's graph, and refuses keys that do not
   * fit: those of the wrong class, and null ones if {@code nullKey}. Any other failure is let pass.
   * A stream that has given up on a graph for a missing class still validates it, at the end of the
   * next, and its keys are then half read for good.
   */
  public static void compareOnceRead(boolean nullKey, Runnable comparisons)
      throws InvalidObjectException {
    refusingBadContents(
        () -> {
          try {
            comparisons.run();
          } catch (RuntimeException failure) {
            if (nullKey || failure instanceof ClassCastException) {
              throw failure;
            }
          }
        });
  }
}
