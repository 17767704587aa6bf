package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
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
 * graph has been read: then the keys are hashed again, and if any has changed or was left out, all
 * go in afresh. Of keys that are equal even then, the first stays, with the last value.
 */
public final class TableReader<K extends @Nullable Object, V extends @Nullable Object>
    implements ObjectInputValidation {
  /** An entry that would not go in, and how many others had before it. */
  private record Waiting<K extends @Nullable Object, V extends @Nullable Object>(
      int rank, K key, V value) {}

  /** Reads the value that follows a key. */
  interface ValueReader<K extends @Nullable Object, V extends @Nullable Object> {
    V read(K key) throws IOException, ClassNotFoundException;
  }

  private final Table<K, V> table;
  private final List<Waiting<K, V>> waiting = new ArrayList<>();

  /** A stream whose read has failed may still run this validation, at the end of its next one. */
  private boolean complete;

  private TableReader(Table<K, V> table) {
    this.table = table;
  }

  /** Reads a length of at most {@code limit}, and that many entries, into an empty table. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void read(
      ObjectInputStream in, int limit, Table<K, V> table)
      throws IOException, ClassNotFoundException {
    TableReader.<K, V>read(
        in, limit, table, key -> Casts.<V>cast(table.shift() == 0 ? null : in.readObject()));
  }

  /** Does the same where the values are not written as objects. */
  static <K extends @Nullable Object, V extends @Nullable Object> void read(
      ObjectInputStream in, int limit, Table<K, V> table, ValueReader<K, V> values)
      throws IOException, ClassNotFoundException {
    TableReader<K, V> reader = new TableReader<>(table);
    // The last to register is the first to run, so a set is whole before it is hashed as a key.
    in.registerValidation(reader, 0);
    for (int left = SerialForm.readLength(in, limit); left > 0; left--) {
      K key = Casts.cast(in.readObject());
      V value = values.read(key);
      if (!reader.tryAdd(key, value)) {
        reader.waiting.add(new Waiting<K, V>(table.size(), key, value));
      }
    }
    reader.complete = true;
  }

  private boolean tryAdd(K key, V value) throws InvalidObjectException {
    try {
      return table.findOrAdd(Table.hash(key), key, value) < 0;
    } catch (RuntimeException perhapsHalfRead) {
      return false;
    } catch (StackOverflowError endless) {
      throw holdsItself(endless);
    }
  }

  private static InvalidObjectException holdsItself(StackOverflowError endless) {
    InvalidObjectException refusal =
        new InvalidObjectException("A key holds itself, or is nested too deeply to be hashed");
    refusal.initCause(endless);
    return refusal;
  }

  @Override
  public void validateObject() throws InvalidObjectException {
    try {
      if (complete) {
        SerialForm.refusingBadContents(this::finish);
      }
    } catch (StackOverflowError endless) {
      throw holdsItself(endless);
    }
  }

  private void finish() {
    if (waiting.isEmpty() && isFiledRight()) {
      return;
    }
    Drained<Object> entries = new Drained<>(table);
    int rank = 0;
    for (Waiting<K, V> late : waiting) {
      for (; rank < late.rank() && entries.hasNext(); rank++) {
        putBack(entries.next());
      }
      table.put(late.key(), late.value());
    }
    entries.forEachRemaining(this::putBack);
  }

  private void putBack(@Nullable Object item) {
    if (table.shift() == 0) {
      table.put(Casts.<K>cast(item), Casts.<V>cast(null));
    } else {
      KeyValue<K, V> entry = Casts.cast(item);
      table.put(entry.key(), entry.value());
    }
  }

  /** Tells whether a search for each key ends at that key. */
  private boolean isFiledRight() {
    int expected = table.modCount();
    for (int position = table.first(); position != NONE; position = table.after(position)) {
      K key = table.keyAt(position);
      int hash = Table.hash(key);
      table.checkModCount(expected);
      if (table.find(hash, key) != position || hash != table.hashAt(position)) {
        return false;
      }
    }
    return true;
  }
}
