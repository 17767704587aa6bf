package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.NONE;

import dev.reform.collections.internal.Absent;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Checks;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a search returned, a position or NONE, into a public answer. Each method makes the
 * same objects whether or not there is an entry, which is what lets the JIT make none.
 */
final class Found {
  private Found() {}

  static <K extends @Nullable Object> Option<K> key(Table<K, ?> table, int found) {
    return Option.when(found != NONE, Casts.<K>cast(found == NONE ? null : table.keyAt(found)));
  }

  static <V extends @Nullable Object> Option<V> value(Table<?, V> table, int found) {
    return Option.when(found != NONE, Casts.<V>cast(found == NONE ? null : table.valueAt(found)));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Option<KeyValue<K, V>> entry(
      Table<K, V> table, int found) {
    K key = Casts.cast(found == NONE ? null : table.keyAt(found));
    V value = Casts.cast(found == NONE ? null : table.valueAt(found));
    return Option.when(found != NONE, new KeyValue<K, V>(key, value));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Option<Mut<V>> handle(
      Table<K, V> table, int found) {
    return Option.<Mut<V>>when(found != NONE, new TableHandle<K, V>(table, found));
  }

  /** Returns the value, or throws the error that names {@code sought}. */
  static <V extends @Nullable Object> V valueOrThrow(
      Table<?, V> table, int found, @Nullable Object sought) {
    if (found == NONE) {
      throw Checks.noSuchKey(sought);
    }
    return table.valueAt(found);
  }

  static <K extends @Nullable Object> Option<K> takeKey(Table<K, ?> table, int found) {
    Option<K> key = key(table, found);
    table.discard(found);
    return key;
  }

  static <V extends @Nullable Object> Option<V> takeValue(Table<?, V> table, int found) {
    return Absent.toOption(table.take(found));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Option<KeyValue<K, V>> takeEntry(
      Table<K, V> table, int found) {
    Option<KeyValue<K, V>> entry = entry(table, found);
    table.discard(found);
    return entry;
  }
}
