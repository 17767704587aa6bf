package dev.reform.collections.internal.engine;

import dev.reform.core.Mut;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the shared views, iterators and serial forms need from the engine of a map or set.
 *
 * <p>Answers of type Object are a value or {@link Absent#ABSENT}. The store of a set keeps no
 * values: it ignores those it is given and answers null for them. No method here checks that the
 * store is live; the collection or view does that first.
 *
 * <p>The methods with a body work on any engine, through its {@link Cursor}. An engine overrides
 * one where it can do measurably better.
 */
public abstract class MapStore<K extends @Nullable Object, V extends @Nullable Object>
    extends Store {
  /** Counts the times that all entries left at once. A {@link LiveEntry} outlives none of them. */
  private char clearCount;

  /** See {@link Host#facade}. The drop-in has no room for this field, and the engine has. */
  private volatile @Nullable Object facade;

  /** Creates a live store. */
  protected MapStore() {}

  /** Returns the number of keys. */
  public abstract int size();

  /** Returns the value of {@code key}. Changes nothing. */
  public abstract @Nullable Object lookup(@Nullable Object key);

  /** Gives {@code key} a value, and returns the old one. A stored key stays. */
  public abstract @Nullable Object put(K key, V value);

  /** Removes {@code key}, and returns its value. */
  public abstract @Nullable Object delete(@Nullable Object key);

  /** Searches once for {@code key}. Changes nothing. */
  public abstract Place<K, V> place(K key);

  /** Removes everything. */
  public abstract void clear();

  /** Returns a cursor over all entries. */
  public abstract Cursor<K, V> cursor();

  /** Implements {@link Host#facade}. */
  public final @Nullable Object facade() {
    return facade;
  }

  /** Implements {@link Host#setFacade}. */
  public final void setFacade(Object facade) {
    this.facade = facade;
  }

  /** Records a structural change by which all entries leave, such as {@code clear}. */
  public final void emptied() {
    clearCount++;
    changed();
  }

  final char clearCount() {
    return clearCount;
  }

  /**
   * Returns the value of the entry that holds this very key object, or null if it has left. A user
   * may forget how to compare a key that has left, so a search that fails gives way to a scan.
   *
   * @param hint what the {@link LiveEntry} was made with, for an engine that needs no user code
   */
  @SuppressWarnings("ReferenceEquality")
  protected @Nullable Mut<V> findAgain(K key, int hint) {
    try {
      Place<K, V> place = place(key);
      return place.isOccupied() && place.key() == key ? place.handle() : null;
    } catch (RuntimeException incomparable) {
      return findSame(key);
    }
  }

  /** Does what {@link #findAgain} does by a scan, which runs no user code. */
  @SuppressWarnings("ReferenceEquality")
  protected final @Nullable Mut<V> findSame(K key) {
    for (Cursor<K, V> cursor = cursor(); cursor.hasMore(); ) {
      cursor.stepFront();
      if (cursor.key() == key) {
        return cursor.handle();
      }
    }
    return null;
  }

  /** Tells whether a run is {@link Cursor#cheapToCount}, without making it if all runs are. */
  public boolean cheapToCount(Supplier<? extends Cursor<?, ?>> run) {
    return true;
  }

  /** Returns the characteristics of a spliterator over the keys, apart from its size. */
  public int keyCharacteristics() {
    return Spliterator.ORDERED | Spliterator.DISTINCT;
  }

  /** Calls {@code action} on each entry in order, and fails if it changes the structure. */
  public void forEach(BiConsumer<? super K, ? super V> action) {
    forEach(cursor(), false, action);
  }

  /** Does the same within a run of this store's entries. */
  public final void forEach(
      Cursor<K, V> run, boolean backwards, BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action, "action");
    int expected = modCount();
    while (run.hasMore()) {
      run.step(backwards);
      action.accept(run.key(), run.value());
      checkModCount(expected);
    }
  }

  /** Removes, in one pass, the entries that {@code keep} refuses; tells whether there were any. */
  public boolean retain(BiPredicate<? super K, ? super V> keep) {
    return retain(cursor(), false, keep);
  }

  /** Does the same within a run of this store's entries. */
  public final boolean retain(
      Cursor<K, V> run, boolean backwards, BiPredicate<? super K, ? super V> keep) {
    Objects.requireNonNull(keep, "keep");
    boolean removed = false;
    while (run.hasMore()) {
      run.step(backwards);
      int expected = modCount();
      boolean kept = keep.test(run.key(), run.value());
      checkModCount(expected);
      if (!kept) {
        run.remove();
        removed = true;
      }
    }
    return removed;
  }

  /** Returns a view's iterator over the keys of a run that this store has just given. */
  public Iterator<K> keyIterator(Cursor<K, V> run, boolean backwards) {
    return ViewIterator.keys(this, run, backwards);
  }

  /** Does the same for the values. */
  public Iterator<V> valueIterator(Cursor<K, V> run, boolean backwards) {
    return ViewIterator.values(this, run, backwards);
  }

  /** Does the same for the {@link LiveEntry live entries}. */
  public Iterator<Map.Entry<K, V>> entryIterator(Cursor<K, V> run, boolean backwards) {
    return ViewIterator.entries(this, run, backwards);
  }
}
