package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.Entry;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Place;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that keeps its entries in order of use, and evicts the first when it is too full.
 *
 * <p>It has {@link Links} from its first entry on, so a full cache never allocates. A new key goes
 * in before the oldest goes out, as only going in can fail; for that the arrays have room for one
 * more than the limit.
 */
@DefaultSerializer(TableCopier.class)
public final class LruTable<K extends @Nullable Object, V extends @Nullable Object>
    extends Table<K, V> {
  /** The greatest limit. */
  public static final int MAX_LIMIT = LIMIT - 1;

  /** Is told of each eviction. */
  public @Nullable BiConsumer<? super K, ? super V> listener;

  private int limit;

  /** The most positions to allocate. It rises in strides, so raising the limit by ones is cheap. */
  private int greatestCapacity;

  /** Creates an empty table that holds at most {@code limit} entries. */
  public LruTable(int limit) {
    super(true);
    this.limit = limit;
    this.greatestCapacity = limit + 1;
  }

  /** Returns the most entries that the table holds. */
  public int limit() {
    return limit;
  }

  /**
   * Sets the limit, and evicts down to it. The limit is never below the size while the listener
   * runs. If that throws, the evictions go on, and its first exception is thrown at the end.
   */
  public void setLimit(int target) {
    RuntimeException failure = null;
    while (size() > target) {
      limit = size() - 1;
      int expected = modCount();
      try {
        evictIfOverLimit();
      } catch (RuntimeException thrown) {
        if (expected == modCount()) {
          throw thrown; // No entry left, so the table is damaged, and trying again would not end.
        }
        failure = failure == null ? thrown : failure;
      }
    }
    limit = target;
    if (target >= greatestCapacity) {
      greatestCapacity = Capacity.grown(greatestCapacity, target + 1L, LIMIT);
    } else if (greatestCapacity / 2 > target) {
      greatestCapacity = target + 1;
    }
    if (allocated() / 2 > target) {
      WholeTable.shrinkToFit(this);
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  int greatestCapacity() {
    return greatestCapacity;
  }

  @Override
  boolean needsLinks() {
    return true;
  }

  /** Makes what a search returned the most recently used entry, and returns its position. */
  public int refresh(int found) {
    return found == NONE ? NONE : Links.moveLast(this, found);
  }

  /** Refreshes the key of a place of this table, if it is there. The place may then be stale. */
  public void refresh(Place<K, V> place) {
    refresh(((TablePlace<K, V>) place).position);
  }

  /** Refreshes what a search returned, and returns its value or ABSENT. */
  public @Nullable Object use(int found) {
    return found == NONE ? Absent.ABSENT : valueAt(refresh(found));
  }

  /** Refreshes the key of a place that was searched for just now, and returns an entry for it. */
  public Entry<K, V> entry(Place<K, V> searched) {
    refresh(searched);
    return new EvictingPlace((TablePlace<K, V>) searched);
  }

  @Override
  public Place<K, V> place(K key) {
    return new EvictingPlace(TablePlace.find(this, key));
  }

  @Override
  public @Nullable Object put(K key, V value) {
    Object old = putWithoutEviction(key, value);
    evictIfOverLimit();
    return old;
  }

  private @Nullable Object putWithoutEviction(K key, V value) {
    int found = findOrAdd(hash(key), key, value);
    if (found < 0) {
      return Absent.ABSENT;
    }
    Object old = use(found);
    setValueAt(found, value);
    return old;
  }

  /** Moves the entries of {@code source} here. Each has left it before the listener is called. */
  public void append(Table<K, V> source) {
    for (int left = source.size(); left > 0; left--) {
      int expected = source.modCount();
      int first = source.first();
      putWithoutEviction(source.keyAt(first), source.valueAt(first));
      source.checkModCount(expected);
      source.removeAt(first);
      expected = source.modCount();
      evictIfOverLimit();
      source.checkModCount(expected);
    }
    source.emptied();
  }

  /** Removes the oldest entry, and then tells the listener. Returns true if that made a change. */
  private boolean evictIfOverLimit() {
    if (size() <= limit) {
      return false;
    }
    int oldest = first();
    K key = keyAt(oldest);
    V value = valueAt(oldest);
    removeAt(oldest);
    int expected = modCount();
    if (listener != null) {
      listener.accept(key, value);
    }
    return expected != modCount();
  }

  /** A place that evicts after an insertion, and follows its key if the listener moves that. */
  private final class EvictingPlace extends TablePlace<K, V> {
    EvictingPlace(TablePlace<K, V> searched) {
      super(searched);
    }

    @Override
    protected void add(V value) {
      super.add(value);
      K key = keyAt(position);
      if (evictIfOverLimit()) {
        checkLive();
        position = LruTable.this.find(hash, key);
      }
    }
  }
}
