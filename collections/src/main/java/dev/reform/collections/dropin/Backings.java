package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.function.IntSupplier;

/** What every drop-in does with its backing collection: size it, store it and read it back. */
final class Backings {
  /**
   * The most room that a hash table reserves on a constructor's word. The JDK allocates nothing
   * until the first insertion, so programs get away with huge hints; and growth is cheap here, as
   * it never hashes a key.
   */
  private static final int MAX_TABLE_HINT = 1 << 16;

  private Backings() {}

  /** Checks the arguments of a hash table's constructor, and returns the room to reserve. */
  static int tableCapacity(int initialCapacity, float loadFactor) {
    int capacity = tableCapacity(initialCapacity);
    if (loadFactor <= 0 || Float.isNaN(loadFactor)) {
      throw new IllegalArgumentException("Load factor " + loadFactor + " is not positive");
    }
    return capacity;
  }

  /** Checks the argument of a hash table's constructor, and returns the room to reserve. */
  static int tableCapacity(int initialCapacity) {
    if (initialCapacity < 0) {
      throw new IllegalArgumentException("Capacity " + initialCapacity + " is negative");
    }
    return Math.min(initialCapacity, MAX_TABLE_HINT);
  }

  /** Throws, by calling its {@code len} method, if a collection has been consumed. */
  static void checkLive(IntSupplier len) {
    int unused = len.getAsInt();
  }

  /** Tells, from its {@code len} method, whether a collection has been consumed. */
  static boolean isConsumed(IntSupplier len) {
    try {
      checkLive(len);
      return false;
    } catch (IllegalStateException consumed) {
      return true;
    }
  }

  /**
   * Writes the version and the backing collection. It goes as an object, not as its contents, so
   * that a sub-view in the same stream is still a view of the drop-in when both are read back.
   */
  static void write(ObjectOutputStream out, Object backing) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(backing);
  }

  /**
   * Reads what {@link #write} wrote. The contents may refer back to the drop-in and call it while
   * they are read, so the caller installs an empty collection first.
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // A class literal has no type arguments.
  static <B> B read(ObjectInputStream in, Class<?> type)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    return cast(SerialForm.required(SerialForm.readNullable(in, type), "backing collection"));
  }

  /** Refuses a stream that would put null into a queue. */
  static void refuseNull(Iterable<?> elements) throws InvalidObjectException {
    for (Object element : elements) {
      if (element == null) {
        throw new InvalidObjectException("A queue cannot hold null");
      }
    }
  }
}
