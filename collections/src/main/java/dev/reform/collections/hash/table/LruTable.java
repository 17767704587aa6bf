package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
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

  /** Hears of each eviction. */
  public @Nullable BiConsumer<? super K, ? super V> listener;

  private int limit;

  /** Creates an empty table that holds at most {@code limit} entries. */
  public LruTable(int limit) {
    super(true);
    this.limit = limit;
  }

  /** Returns the most entries that the table holds. */
  public int limit() {
    return limit;
  }

  /** Sets the limit, evicting down to it. The limit is never below the size when user code runs. */
  public void setLimit(int target) {
    while (size() > target) {
      limit = size() - 1;
      evict();
    }
    limit = target;
    if (allocated() / 2 > target) {
      WholeTable.shrinkToFit(this);
    }
  }

  @Override
  public int touch(int found) {
    return found == NONE ? NONE : Links.moveLast(this, found);
  }

  @Override
  int greatestCapacity() {
    return limit + 1;
  }

  @Override
  boolean needsLinks() {
    return true;
  }

  @Override
  boolean settle() {
    return size() <= limit || evict();
  }

  /** Removes the oldest entry, and then tells the listener. Returns false if that made a change. */
  private boolean evict() {
    int oldest = first();
    if (listener == null) {
      removeAt(oldest);
      return true;
    }
    K key = keyAt(oldest);
    V value = valueAt(oldest);
    removeAt(oldest);
    int expected = modCount();
    listener.accept(key, value);
    return expected == modCount();
  }
}
