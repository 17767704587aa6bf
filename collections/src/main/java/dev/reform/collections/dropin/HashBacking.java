package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.table.Bridge;
import dev.reform.collections.hash.table.Bulk;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableReader;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** The facade behind a hash drop-in: how it is made, and how the two are serialized together. */
enum HashBacking {
  MAP,
  SET;

  static final int VERSION = 2;

  /** Returns the one facade of {@code table}, which the first caller makes. */
  Object of(Table<?, ?> table) {
    Object facade = table.facade;
    if (facade != null) {
      return facade;
    }
    synchronized (table) {
      facade = table.facade;
      if (facade == null) {
        facade = this == MAP ? new DenseHashMap<>() : new DenseHashSet<>();
        bridge(facade).attach(table);
        table.facade = facade;
      }
      return facade;
    }
  }

  private static Bridge bridge(Object facade) {
    return cast(
        facade instanceof DenseHashMap<?, ?> map
            ? map.asMap()
            : ((DenseHashSet<?>) facade).asSet());
  }

  void write(ObjectOutputStream out, Table<?, ?> table) throws IOException {
    SerialForm.writeHeader(out, VERSION);
    if (this == MAP) {
      SerialForm.writeMap(out, table);
    } else {
      SerialForm.writeSet(out, table);
    }
    out.writeObject(table.facade);
  }

  /**
   * Reads a drop-in whose table is {@code empty}, and returns the table that it is to keep. The
   * contents may refer back to the drop-in, and call it while they are read.
   */
  <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> read(
      ObjectInputStream in, Table<K, V> empty) throws IOException, ClassNotFoundException {
    int version = SerialForm.readHeader(in, VERSION);
    if (version > 1) {
      TableReader.read(in, Table.LIMIT, empty);
    }
    Class<?> type = this == MAP ? DenseHashMap.class : DenseHashSet.class;
    Object facade = SerialForm.readBacking(in, version, type);
    if (facade != null && version == 1) {
      return adopt(facade);
    }
    if (facade != null && bridge(facade).table().facade == null) {
      bridge(facade).attach(empty);
      if (empty.facade == null) {
        empty.facade = facade;
      }
    }
    return empty;
  }

  /** Version 1 is the facade alone. Its table may still be filling, so it is the one to keep. */
  private static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> adopt(
      Object facade) {
    Table<K, V> table = cast(bridge(facade).table());
    if (table.facade != null) {
      return Bulk.copy(table);
    }
    table.facade = facade;
    return table;
  }
}
