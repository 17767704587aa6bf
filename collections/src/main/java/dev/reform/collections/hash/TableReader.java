package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.NONE;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.SerialForm;
import dev.reform.core.KeyValue;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a serialized map or set into a table.
 *
 * <p>Keys go in as they arrive, because the {@code readObject} of whoever holds the collection
 * expects it to be full. But a key that is part of a cycle may not have its fields yet, so it may
 * give the wrong hash, throw, or seem to repeat another. Therefore nothing is final until the whole
 * graph has been read: then the keys are hashed again, and if any has changed, all go in afresh.
 */
final class TableReader<K extends @Nullable Object, V extends @Nullable Object>
    implements ObjectInputValidation {
  private final Table<K, V> table;

  /** The first entry that would not go in and, to keep the order, all that came after it. */
  private final List<KeyValue<K, V>> waiting = new ArrayList<>();

  private TableReader(Table<K, V> table) {
    this.table = table;
  }

  /** Reads a length of at most {@code limit}, and that many entries, into an empty table. */
  static <K extends @Nullable Object, V extends @Nullable Object> void read(
      ObjectInputStream in, int limit, Table<K, V> table)
      throws IOException, ClassNotFoundException {
    TableReader<K, V> reader = new TableReader<>(table);
    // The last to register is the first to run, so a set is whole before it is hashed as a key.
    in.registerValidation(reader, 0);
    for (int left = SerialForm.readLength(in, limit); left > 0; left--) {
      K key = Casts.cast(in.readObject());
      V value = Casts.cast(table.shift == 0 ? null : in.readObject());
      if (!reader.waiting.isEmpty() || !reader.tryAdd(key, value)) {
        reader.waiting.add(new KeyValue<K, V>(key, value));
      }
    }
  }

  private boolean tryAdd(K key, V value) {
    try {
      return add(key, value);
    } catch (RuntimeException perhapsHalfRead) {
      return false;
    }
  }

  private boolean add(K key, V value) {
    int hash = Table.hash(key);
    boolean absent = table.find(hash, key) == NONE;
    if (absent) {
      table.add(hash, key, value);
      table.settle();
    }
    return absent;
  }

  @Override
  public void validateObject() throws InvalidObjectException {
    SerialForm.refusingBadContents(this::finish);
  }

  private void finish() {
    List<KeyValue<K, V>> entries = new ArrayList<>();
    if (!isFiledRight()) {
      table.forEach((key, value) -> entries.add(new KeyValue<K, V>(key, value)));
      table.clear();
    }
    entries.addAll(waiting);
    for (KeyValue<K, V> entry : entries) {
      if (!add(entry.key(), entry.value())) {
        throw new IllegalArgumentException("Key number " + table.size + " repeats an earlier one");
      }
    }
  }

  /** Tells whether a search for each key ends at that key. */
  private boolean isFiledRight() {
    for (int left = table.size, position = NONE; left > 0; left--) {
      position = position == NONE ? table.first() : table.after(position);
      K key = table.keyAt(position);
      int hash = Table.hash(key);
      if (hash != table.hashes[position]
          || (table.crowds != null && table.find(hash, key) != position)) {
        return false;
      }
    }
    return true;
  }
}
