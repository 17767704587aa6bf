package dev.reform.collections.ints.keys;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The bridge between an engine that works on unboxed numbers and the shared code, which works on
 * objects. The collections call the unboxed methods, and the java.util views the boxed ones.
 */
public abstract class NumberStore<K extends Number, V extends @Nullable Object>
    extends SortedStore<K, V> {
  /** False for a set. */
  public final boolean valued;

  protected NumberStore(boolean valued) {
    this.valued = valued;
  }

  public abstract K box(long key);

  /** Returns the number in {@code key}, throwing what TreeMap would for a null or foreign one. */
  protected abstract long unbox(Object key);

  /** Returns the value of {@code key}, or ABSENT. */
  public abstract @Nullable Object find(long key);

  /** Gives {@code key} a value, and returns the old one or ABSENT. */
  public abstract @Nullable Object assign(long key, V value);

  /** Removes {@code key}, and returns its value or ABSENT. */
  public abstract @Nullable Object remove(long key);

  /** Removes all of {@code keys}. */
  protected abstract void removeAll(KeyInterval keys);

  /** Returns the least or the greatest key of a store that is not empty. */
  protected abstract long endKey(boolean last);

  /** Returns {@code part} of the entry at {@code key} or else next to it on one side, or ABSENT. */
  protected abstract @Nullable Object seek(long key, boolean above, Part part);

  /** Returns a cursor over those of {@code keys} that are present. */
  public abstract Cursor<K, V> cursor(KeyInterval keys);

  /** Returns the value of {@code key}, or throws. */
  public final V at(long key) {
    Object value = find(key);
    if (!Absent.isPresent(value)) {
      throw Checks.noSuchKey(key);
    }
    return Casts.cast(value);
  }

  /** Pairs {@code key} with what a search for it answered. */
  public final Option<KeyValue<K, V>> entryOf(long key, @Nullable Object answer) {
    return Option.when(
        Absent.isPresent(answer), new KeyValue<K, V>(box(key), Casts.<V>cast(answer)));
  }

  /** Yields the entries of a store that nobody else has. */
  public final <T extends @Nullable Object> DoubleEnded<T> release(
      Function<Cursor<K, V>, T> projection) {
    return Cursors.releasing(cursor(), projection);
  }

  /**
   * Removes those of {@code keys} that pass {@code test}, and yields their entries or, from a set,
   * the keys. It asks about all before it removes any, so a test that throws loses nothing.
   */
  public final <T extends @Nullable Object> DoubleEnded<T> drainIf(
      KeyInterval keys, BiPredicate<? super K, ? super V> test) {
    Objects.requireNonNull(test, "test");
    LongStream.Builder passedKeys = LongStream.builder();
    int expected = modCount();
    for (Cursor<K, V> cursor = cursor(keys); cursor.hasMore(); ) {
      cursor.stepFront();
      K key = cursor.key();
      boolean passed = test.test(key, cursor.value());
      checkModCount(expected);
      if (passed) {
        passedKeys.add(key.longValue());
      }
    }
    Taken<T> taken =
        new Taken<>(this, passedKeys.build().toArray(), valued ? Part.ENTRY : Part.KEY);
    noteIfEmptied(expected);
    return taken;
  }

  /** Returns {@code part} of the entry nearest to {@code key} on one side of it, or ABSENT. */
  public final @Nullable Object neighbour(long key, boolean above, boolean inclusive, Part part) {
    KeyInterval side = KeyInterval.beyond(key, above, inclusive);
    return side.isEmpty() ? ABSENT : seek(above ? side.low() : side.high(), above, part);
  }

  @Override
  public final @Nullable Object lookup(@Nullable Object key) {
    return find(unbox(Objects.requireNonNull(key, "key")));
  }

  @Override
  public final @Nullable Object put(K key, V value) {
    return assign(unbox(key), value);
  }

  @Override
  public final @Nullable Object delete(@Nullable Object key) {
    return remove(unbox(Objects.requireNonNull(key, "key")));
  }

  @Override
  public final void clear() {
    removeAll(KeyInterval.ALL);
  }

  /** Ends a removal of many keys, which started at {@code modCount}. */
  protected final void noteIfEmptied(int expected) {
    if (expected != modCount() && size() == 0) {
      emptied();
    }
  }

  /** A number has no identity, so an entry follows its key through a removal and a return. */
  @Override
  protected final @Nullable Mut<V> findAgain(K key, int hint) {
    return place(key).getMut().orNull();
  }

  @Override
  public final void deleteRange(Bound<K> lower, Bound<K> upper) {
    removeAll(KeyInterval.of(lower, upper));
  }

  @Override
  public final @Nullable Comparator<? super K> comparator() {
    return null;
  }

  @Override
  public final int compare(K left, K right) {
    return Long.compare(unbox(left), unbox(right));
  }

  @Override
  public final Cursor<K, V> cursor() {
    return cursor(KeyInterval.ALL);
  }

  @Override
  public final Cursor<K, V> cursor(Bound<K> lower, Bound<K> upper) {
    return cursor(KeyInterval.of(lower, upper));
  }

  @Override
  public final @Nullable Object end(boolean last, Part part) {
    return seek(last ? Long.MAX_VALUE : Long.MIN_VALUE, !last, part);
  }

  @Override
  public final @Nullable Object pop(boolean last, Part part) {
    if (size() == 0) {
      return ABSENT;
    }
    long key = endKey(last);
    return part.of(box(key), remove(key));
  }

  @Override
  public final @Nullable Object nearest(K key, boolean above, boolean inclusive, Part part) {
    return neighbour(unbox(key), above, inclusive, part);
  }
}
