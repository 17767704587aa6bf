package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.NONE;

import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.Place;
import dev.reform.core.Mut;
import org.jspecify.annotations.Nullable;

/** The outcome of one search of a table, by key or by Borrow. */
final class TablePlace<K extends @Nullable Object, V extends @Nullable Object> extends Place<K, V> {
  private final Table<K, V> table;
  private final int hash;

  /** NONE while the key is absent. */
  private int position;

  /** The key to insert, once {@link #borrow} is null. */
  private @Nullable K key;

  private @Nullable Borrow<K> borrow;

  TablePlace(
      Table<K, V> table, int hash, int position, @Nullable K key, @Nullable Borrow<K> borrow) {
    super(table);
    this.table = table;
    this.hash = hash;
    this.position = position;
    this.key = key;
    this.borrow = borrow;
  }

  @Override
  protected boolean found() {
    return position != NONE;
  }

  @Override
  protected K readKey() {
    if (found()) {
      return table.keyAt(position);
    }
    if (borrow != null) {
      key = absentKey(table, hash, borrow);
      borrow = null;
    }
    return Casts.cast(key);
  }

  /** Builds a key, and checks that it is the absent one that was searched for. */
  private static <K extends @Nullable Object> K absentKey(
      Table<K, ?> table, int hash, Borrow<K> borrow) {
    int stamp = table.stamp();
    K key = Checks.ownedKey(borrow);
    boolean agrees = Table.hash(key) == hash && table.find(hash, key) == NONE;
    table.checkStamp(stamp);
    if (!agrees) {
      throw Checks.disagrees(borrow, key);
    }
    return key;
  }

  @Override
  protected V read() {
    return table.valueAt(position);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(position, value);
  }

  @Override
  protected Mut<V> handle() {
    return new TableHandle<>(table, position);
  }

  @Override
  protected void add(V value) {
    position = table.add(hash, readKey(), value);
    if (!table.settle()) {
      throw Checks.stale();
    }
  }

  @Override
  protected void delete() {
    key = table.keyAt(position);
    borrow = null;
    table.removeAt(position);
    position = NONE;
  }
}
