package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Host;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.function.Supplier;

/**
 * Ties a drop-in to the facade that its {@code backing()} returns.
 *
 * <p>The serialized form of a drop-in is its contents, followed by its facade or null. The facade
 * is written as an object, so that one stored beside its drop-in is still tied to it when both are
 * read. Version 1 holds the facade alone.
 */
final class Backing {
  /** The version of the form that the drop-ins write. */
  static final int VERSION = 2;

  private static final Object LOCK = new Object();

  private Backing() {}

  /** Returns the one facade of {@code host}. Threads that only read the drop-in may race here. */
  static <F> F facadeOf(Host<?> host, Supplier<F> newFacade) {
    if (host.facade() == null) {
      synchronized (LOCK) {
        if (host.facade() == null) {
          tie(host, newFacade.get());
        }
      }
    }
    return cast(host.facade());
  }

  /**
   * Reads the facade that ends the form of a drop-in, and returns the engine that the drop-in is to
   * keep in place of its {@code own}.
   *
   * <p>The two stay apart if either is tied already. That happens when a drop-in was written twice
   * by {@code writeUnshared}, or when an element called {@code backing()} while it was read. A
   * facade that came with an earlier object of the stream may also have been consumed since.
   */
  static <S extends Host<S>> S readFacade(
      ObjectInputStream in, int version, S own, Class<?> facadeType)
      throws IOException, ClassNotFoundException {
    Object facade = SerialForm.readNullable(in, facadeType);
    S theirs = cast(Access.engineOf(facade));
    boolean filled = version > 1;
    if (facade == null || theirs.isConsumed()) {
      return SerialForm.required(filled ? own : null, "backing collection");
    }
    if (own.facade() == null && theirs.facade() == null) {
      S shared = own.unite(theirs, filled);
      tie(shared, facade);
      return shared;
    }
    if (!filled) {
      own.copyFrom(theirs);
    }
    return own;
  }

  private static void tie(Host<?> host, Object facade) {
    Access.attach(facade, host);
    host.setFacade(facade);
  }
}
