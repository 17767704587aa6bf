package dev.reform.collections.internal.engine;

import dev.reform.collections.Entry;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one search: every {@link Entry}, and the base of the views' {@code compute} and
 * {@code merge}. An engine supplies the unchecked steps; the checks and the verbs are here.
 *
 * <p>The JIT removes the allocation only while {@code this} goes to no method that is too big to
 * inline, so a step should pass the engine its fields, never the place itself.
 */
public abstract class Place<K extends @Nullable Object, V extends @Nullable Object>
    implements Entry<K, V> {
  private final Store store;
  private int expectedModCount;

  /** Creates a place that is valid until {@code store} next changes. */
  protected Place(Store store) {
    this.store = store;
    this.expectedModCount = store.modCount();
  }

  /** Tells whether the key is in the store. */
  protected abstract boolean found();

  /** Returns the stored key if found, and otherwise the one searched for. */
  protected abstract K readKey();

  /** Returns the value of a key that is found. */
  protected abstract V read();

  /** Replaces the value of a key that is found. */
  protected abstract void write(V value);

  /** Returns a {@link Handle} on the value of a key that is found. */
  protected abstract Mut<V> handle();

  /** Inserts a key that is not found, after which it is. */
  protected abstract void add(V value);

  /** Removes a key that is found, after which it can be added again. */
  protected abstract void delete();

  /** Throws if anything but this place has changed the store's structure. */
  public final void checkValid() {
    store.checkModCount(expectedModCount);
  }

  @Override
  public final boolean isOccupied() {
    checkValid();
    return found();
  }

  /** Returns the value, or {@link Absent#ABSENT}. */
  public final @Nullable Object lookup() {
    return isOccupied() ? read() : Absent.ABSENT;
  }

  /** Stores {@code value}, and returns the old one or {@link Absent#ABSENT}. */
  public final @Nullable Object put(V value) {
    Object old = lookup();
    if (Absent.isPresent(old)) {
      write(value);
    } else {
      add(value);
      expectedModCount = store.modCount();
    }
    return old;
  }

  /** Removes the key, and returns its value or {@link Absent#ABSENT}. */
  public final @Nullable Object remove() {
    Object old = lookup();
    if (Absent.isPresent(old)) {
      delete();
      expectedModCount = store.modCount();
    }
    return old;
  }

  @Override
  public final K key() {
    checkValid();
    return readKey();
  }

  @Override
  public final Option<V> get() {
    return Absent.toOption(lookup());
  }

  @Override
  public final Option<Mut<V>> getMut() {
    return Absent.toOption(isOccupied() ? handle() : Absent.ABSENT);
  }

  @Override
  public final Option<V> insert(V value) {
    return Absent.toOption(put(value));
  }

  @Override
  public final Option<V> take() {
    return Absent.toOption(remove());
  }

  @Override
  public final Entry<K, V> andModify(UnaryOperator<V> change) {
    Objects.requireNonNull(change, "change");
    if (isOccupied()) {
      V value = change.apply(read());
      checkValid();
      write(value);
    }
    return this;
  }

  @Override
  public final V orInsert(V value) {
    if (isOccupied()) {
      return read();
    }
    put(value);
    return value;
  }

  @Override
  public final V orInsertWith(Supplier<? extends V> make) {
    Objects.requireNonNull(make, "make");
    if (isOccupied()) {
      return read();
    }
    V value = make.get();
    put(value);
    return value;
  }
}
