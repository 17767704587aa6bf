package dev.reform.collections.internal.engine;

import dev.reform.core.Mut;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entry of a java.util view, which may be kept for any length of time.
 *
 * <p>Until the structure changes it works through the position that an engine supplies. After that
 * it asks the store to {@link MapStore#findAgain find its key again}, so it never reaches another
 * key's value. Once it knows that it has left the map, it is a plain pair for good.
 *
 * <p>Its fields lead to the whole engine, so each subclass names what Kryo and Gson are to do with
 * it instead. Neither looks at the annotations of a superclass.
 */
public abstract class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  final MapStore<K, V> store;
  private final int expectedModCount;
  private final char clearCount;
  private final K key;
  private V lastSeen;
  private boolean left;

  /** Null unless the entry came from an iterator, which knows it by {@link #number}. */
  private @Nullable RemovalRecord removal;

  private int number;

  /** Creates an entry for a key that is in {@code store} now. */
  protected LiveEntry(MapStore<K, V> store, K key, V value) {
    this(store, key, value, null, 0);
  }

  /**
   * Creates an entry that is {@link #watching} from the start, which lets the JIT see through it.
   */
  protected LiveEntry(
      MapStore<K, V> store, K key, V value, @Nullable RemovalRecord removal, int number) {
    this.removal = removal;
    this.number = number;
    this.store = store;
    this.expectedModCount = store.modCount();
    this.clearCount = store.clearCount();
    this.key = key;
    this.lastSeen = value;
  }

  /** Reads the value at the entry's position, which is still valid. */
  protected abstract V read();

  /** Writes the value at the entry's position, which is still valid. */
  protected abstract void write(V value);

  /** Returns what helps the store to find the key again, such as its hash. */
  protected int hint() {
    return 0;
  }

  /** Lets an iterator announce the removal of this entry, by a number that is not negative. */
  public final LiveEntry<K, V> watching(RemovalRecord removal, int number) {
    this.removal = removal;
    this.number = number;
    return this;
  }

  @Override
  public final K getKey() {
    return key;
  }

  /** The slow path is written out: a call that is not inlined would make every entry escape. */
  @Override
  public final V getValue() {
    if (store.modCount() == expectedModCount) {
      lastSeen = read();
      return lastSeen;
    }
    store.checkLive();
    if (!left && removal != null && removal.entry == number) {
      lastSeen = Casts.cast(removal.value);
      left = true;
    }
    Mut<V> found = left || store.clearCount() != clearCount ? null : store.findAgain(key, hint());
    if (found == null) {
      left = true;
    } else {
      lastSeen = found.get();
    }
    return lastSeen;
  }

  @Override
  public final V setValue(V value) {
    V old = getValue();
    if (store.modCount() == expectedModCount) {
      write(value);
    } else if (!left) {
      Mut<V> found = store.findAgain(key, hint());
      if (found != null) {
        found.set(value);
      }
    }
    lastSeen = value;
    return old;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(getValue());
  }

  @Override
  public final String toString() {
    return key + "=" + (store.isConsumed() ? lastSeen : getValue());
  }
}
