package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a search returned, a position or NONE, into a public answer. Each method makes the
 * same objects whether or not there is an entry, which is what lets the JIT make none.
 */
public final class Found {
  private Found() {}

  /** Returns the key. */
  public static <K extends @Nullable Object> Option<K> key(Table<K, ?> table, int found) {
    return Option.when(found != NONE, Casts.<K>cast(found == NONE ? null : table.keyAt(found)));
  }

  /** Returns the key with its value. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Option<KeyValue<K, V>> entry(Table<K, V> table, int found) {
    K key = Casts.cast(found == NONE ? null : table.keyAt(found));
    V value = Casts.cast(found == NONE ? null : table.valueAt(found));
    return Option.when(found != NONE, new KeyValue<K, V>(key, value));
  }

  /** Returns a handle on the value. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Option<Mut<V>> handle(
      Table<K, V> table, int found) {
    return Option.<Mut<V>>when(found != NONE, new TableHandle<K, V>(table, found));
  }

  /** Puts {@code key} in the place of an equal one in a set, and returns that; or adds it. */
  public static <K extends @Nullable Object> Option<K> replaceKey(
      Table<K, @Nullable Void> table, K key) {
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    Option<K> old = key(table, found);
    if (found == NONE) {
      table.add(hash, key, null);
      return old;
    }
    if (table.index != null && !table.index.replaceKey(found, key)) {
      table.changed();
    }
    table.slots[found] = key;
    return old;
  }

  /** Removes the entry, and returns its key. */
  public static <K extends @Nullable Object> Option<K> takeKey(Table<K, ?> table, int found) {
    Option<K> key = key(table, found);
    table.discard(found);
    return key;
  }

  /** Removes and returns the entry. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Option<KeyValue<K, V>> takeEntry(Table<K, V> table, int found) {
    Option<KeyValue<K, V>> entry = entry(table, found);
    table.discard(found);
    return entry;
  }
}
