package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.Guest;
import dev.reform.collections.seq.array.IndexIter;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * How the list and the two queues come by their facades, and store them.
 *
 * <p>A stream holds the elements, and then the facade if there is one. That goes as an object, so
 * that one written beside its drop-in is still live when both are read back. Version 1 holds the
 * facade alone.
 */
final class Hosting {
  /** The version of the form that is written. */
  static final int VERSION = 2;

  private Hosting() {}

  /** Returns the way to a facade's engine, given the facade's view. */
  static <E extends @Nullable Object> Guest<E> guest(Collection<E> view) {
    return cast(view);
  }

  /** Writes the length, the elements and the {@code facade}. */
  static <E extends @Nullable Object> void write(
      ObjectOutputStream out, ArrayStore<E> host, @Nullable Object facade) throws IOException {
    ArrayRun<E> run = host.run();
    SerialForm.writeItems(out, run.len, new IndexIter.OfRun<>(run, 0, run.len));
    out.writeObject(facade);
  }

  /** Reads any elements into {@code host}, and returns the facade that follows them, or null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // A class literal has no type arguments.
  static <E extends @Nullable Object, F> @Nullable F read(
      ObjectInputStream in, int version, ArrayStore<E> host, Class<?> facadeType)
      throws IOException, ClassNotFoundException {
    if (version > 1) {
      SerialForm.<E>readItems(in, Capacity.MAX_ARRAY, element -> host.insert(host.len(), element));
    }
    return cast(SerialForm.readBacking(in, version, facadeType));
  }

  /**
   * Ties a facade that was read to {@code host}, and returns true; unless one of them is tied
   * already, and then the host has elements of its own. That is so for a drop-in that was written
   * twice by {@code writeUnshared}, and for one that an element has asked for its backing.
   */
  static <E extends @Nullable Object> boolean adopt(
      int version, ArrayStore<E> host, boolean hasFacade, Collection<E> view) {
    Guest<E> guest = guest(view);
    if (!hasFacade && !guest.isHosted()) {
      host.takeOver(guest.store());
      guest.moveTo(host);
      return true;
    }
    if (version == 1) {
      host.insertAll(host.len(), guest.store().run());
    }
    return false;
  }

  /** Refuses a stream that has put null into a queue. */
  static void refuseNull(ArrayStore<?> queue) throws InvalidObjectException {
    if (queue.run().indexOf(null) >= 0) {
      throw new InvalidObjectException("A queue cannot hold null");
    }
  }
}
