package dev.reform.collections.internal.engine;

import dev.reform.core.Bound;
import java.util.Comparator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A {@link MapStore} whose keys are in order, so that it can serve the navigable views. */
public abstract class SortedStore<K extends @Nullable Object, V extends @Nullable Object>
    extends MapStore<K, V> {
  // Names for the arguments called last, above and inclusive.
  public static final boolean FIRST = false;
  public static final boolean LAST = true;
  public static final boolean BELOW = false;
  public static final boolean ABOVE = true;
  public static final boolean EXCLUSIVE = false;
  public static final boolean INCLUSIVE = true;

  /** Creates a live store. */
  protected SortedStore() {}

  /** Returns the comparator, or null for natural order. */
  public abstract @Nullable Comparator<? super K> comparator();

  /** Compares two keys, throwing what TreeMap would for a null or foreign one. */
  public abstract int compare(K left, K right);

  /** Returns a cursor over the keys between two bounds: none if they are inverted. */
  public abstract Cursor<K, V> cursor(Bound<K> lower, Bound<K> upper);

  /** Returns {@code part} of the first entry or, if {@code last}, of the last. */
  public abstract @Nullable Object end(boolean last, Part part);

  /** Removes the first entry or, if {@code last}, the last, and returns {@code part} of it. */
  public abstract @Nullable Object pop(boolean last, Part part);

  /** Returns {@code part} of the entry nearest to {@code key} on one side of it. */
  public abstract @Nullable Object nearest(K key, boolean above, boolean inclusive, Part part);

  /** Removes the keys between two bounds. */
  public void deleteRange(Bound<K> lower, Bound<K> upper) {
    retain(cursor(lower, upper), false, (key, value) -> false);
  }

  @Override
  public Cursor<K, V> cursor() {
    return cursor(Bound.unbounded(), Bound.unbounded());
  }

  @Override
  public int keyCharacteristics() {
    return super.keyCharacteristics() | Spliterator.SORTED;
  }
}
