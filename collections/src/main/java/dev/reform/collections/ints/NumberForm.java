package dev.reform.collections.ints;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.ints.bitmap.BitStore;
import dev.reform.collections.ints.bits.BitSequence;
import dev.reform.collections.ints.bits.Words;
import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.collections.ints.trie.TrieStore;
import dev.reform.core.serial.StreamChecks;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of this package: the version, the length, and then the words of a sequence,
 * or the keys in ascending order, each followed in a map by its value.
 *
 * <p>A trie's key is a {@code long}. A small key is the count of absent keys before it, written as
 * a sum of bytes of which all but the last are 255. Such a key implies an array as long as itself,
 * and this way a stream cannot ask for a huge array without being long itself.
 */
final class NumberForm {
  private static final int MORE = 255;

  private NumberForm() {}

  static void write(ObjectOutputStream out, NumberStore<?, ?> store) throws IOException {
    store.checkLive();
    SerialForm.writeHeader(out);
    out.writeInt(store.size());
    int expected = store.modCount();
    long previous = -1;
    for (Cursor<? extends Number, ?> cursor = store.cursor(); cursor.hasMore(); ) {
      cursor.stepFront();
      long key = cursor.key().longValue();
      if (store instanceof BitStore) {
        writeGap(out, key - previous - 1);
      } else {
        out.writeLong(key);
      }
      previous = key;
      if (store.valued) {
        out.writeObject(cursor.value());
        store.checkModCount(expected);
      }
    }
  }

  static void write(ObjectOutputStream out, BitSequence bits) throws IOException {
    SerialForm.writeHeader(out);
    out.writeInt(bits.len);
    for (int index = 0; index < Words.needed(bits.len); index++) {
      out.writeLong(bits.words[index]);
    }
  }

  private static void writeGap(ObjectOutputStream out, long gap) throws IOException {
    long rest = gap;
    for (; rest >= MORE; rest -= MORE) {
      out.writeByte(MORE);
    }
    out.writeByte((int) rest);
  }

  /** Fills an empty trie. */
  static <V extends @Nullable Object> void read(ObjectInputStream in, TrieStore<V> store)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    int len = SerialForm.readLength(in, Capacity.MAX_ARRAY);
    long previous = 0;
    for (int index = 0; index < len; index++) {
      long key = in.readLong();
      if (index > 0 && key <= previous) {
        throw StreamChecks.refusal(in, "Key " + key + " is not above the one before, " + previous);
      }
      previous = key;
      store.assign(key, Casts.<V>cast(store.valued ? in.readObject() : null));
    }
  }

  /** Fills an empty store of small keys. */
  static <V extends @Nullable Object> void read(ObjectInputStream in, BitStore<V> store)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    int key = -1;
    for (int left = SerialForm.readLength(in, store.limit()); left > 0; left--) {
      key = readKeyAfter(in, key, store.limit());
      if (store.valued) {
        StreamChecks.checkArray(in, int[].class, key + 1);
      } else {
        StreamChecks.checkArray(in, long[].class, Words.needed(key + 1));
      }
      makeRoom(in, store, key);
      store.assign(key, Casts.<V>cast(store.valued ? in.readObject() : null));
    }
  }

  /** Fills an empty sequence, which grows only as the words arrive. */
  static void read(ObjectInputStream in, BitSequence bits)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    int len = in.readInt();
    if (len < 0 || len > BitSequence.LIMIT) {
      throw StreamChecks.refusal(
          in, "Length " + len + " is not between 0 and the limit of " + BitSequence.LIMIT);
    }
    StreamChecks.checkArray(in, long[].class, Words.needed(len));
    for (int index = 0; bits.len < len; index++) {
      long word = in.readLong();
      int count = Math.min(Long.SIZE, len - bits.len);
      if ((word & ~Words.andBelow(count - 1)) != 0) {
        throw StreamChecks.refusal(in, "There are ones past the length of " + len);
      }
      bits.insert(bits.len, count, false);
      bits.words[index] = word;
    }
  }

  private static int readKeyAfter(ObjectInputStream in, int previous, int limit)
      throws IOException {
    int key = previous + 1;
    int part;
    do {
      part = in.readUnsignedByte();
      key += part;
      if (key >= limit) {
        throw StreamChecks.refusal(in, "Key " + key + " is past the limit of " + (limit - 1));
      }
    } while (part == MORE);
    return key;
  }

  private static void makeRoom(ObjectInputStream in, BitStore<?> store, int key)
      throws IOException {
    try {
      store.growFor(key);
    } catch (OutOfMemoryError cause) {
      InvalidObjectException refusal =
          StreamChecks.refusal(in, "There is no memory for an array that holds key " + key);
      refusal.initCause(cause);
      throw refusal;
    }
  }
}
