package dev.reform.collections.unboxed.table;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a {@link LongTable}: the version, the length, and each key followed by its
 * value, if it has one. Numbers are not boxed.
 *
 * <p>The keys are written in ascending order, since the table's own order would show its capacity
 * and its hash function. They are read in any order.
 */
public final class LongTableForm {
  private LongTableForm() {}

  /** Writes a table. */
  public static void write(ObjectOutputStream out, LongTable<?> table) throws IOException {
    table.checkLive();
    SerialForm.writeHeader(out);
    out.writeInt(table.size);
    int expected = table.modCount();
    long[] keys = StreamSupport.longStream(new LongKeys(table), false).toArray();
    Arrays.sort(keys);
    for (long key : keys) {
      out.writeLong(key);
      if (table.numbers != null) {
        out.writeLong(table.numberAt(table.find(key)));
      } else if (table.objects != null) {
        out.writeObject(table.valueOf(key));
      }
      table.checkModCount(expected);
    }
  }

  /** Fills an empty table, which grows only as the keys arrive. The last value of a key wins. */
  public static <V extends @Nullable Object> void read(ObjectInputStream in, LongTable<V> table)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    for (int left = SerialForm.readLength(in, OpenTable.LIMIT); left > 0; left--) {
      long key = in.readLong();
      if (table.numbers != null) {
        table.setNumberAt(table.findOrAdd(key), in.readLong());
      } else {
        table.assign(key, Casts.<V>cast(table.objects == null ? null : in.readObject()));
      }
    }
  }
}
