package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.collections.dropin.kryo.Comparators;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The form of every collection. A Slice is written as a Vec of its elements, and read as one.
 *
 * <pre>
 * version | comparator, or capacity and listener | length | each element, or each key and its value
 * </pre>
 *
 * <p>Numbers that a collection does not box are written bare, and a Bitv has eight bits to a byte.
 */
final class CollectionForm extends Form {
  /** Waits for the collection that is about to be read at {@link #awaitedDepth}. */
  private @Nullable Consumer<Object> awaiting;

  private int awaitedDepth;

  /**
   * Reads an object. If it is a collection that Kryo has not met yet, {@code early} sees it while
   * it is still empty.
   */
  Object readAnnounced(Kryo kryo, Input in, Consumer<Object> early) {
    awaiting = early;
    awaitedDepth = kryo.getDepth() + 1;
    try {
      return kryo.readClassAndObject(in);
    } finally {
      awaiting = null;
    }
  }

  @Override
  void writeBody(Kryo kryo, Output out, Object collection) {
    Kind kind = kindOf(collection.getClass());
    if (collection instanceof LruCache<?, ?> cache) {
      out.writeVarInt(cache.capacity(), true);
      kryo.writeClassAndObject(out, ask(cache, "listener"));
    } else if (isOrdered(kind)) {
      Comparators.write(kryo, out, comparatorOf(collection));
    }
    Collection<?> items = kind.items(Kind.settled(collection));
    out.writeVarInt(items.size(), true);
    if (collection instanceof Bitv bits) {
      writeBits(out, bits);
      return;
    }
    for (Object item : items) {
      if (kind.isMap()) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
        writePart(kryo, out, kind.fixedType(), entry.getKey());
        writePart(kryo, out, kind.fixedValueType(), entry.getValue());
      } else {
        writePart(kryo, out, kind.fixedType(), item);
      }
    }
  }

  @Override
  Object readBody(Kryo kryo, Input in, Class<?> type) {
    Consumer<Object> early = kryo.getDepth() == awaitedDepth ? awaiting : null;
    awaiting = null;
    Kind kind = kindOf(type);
    Extend<Object> read =
        kind == Kind.LRU_CACHE
            ? cache(in.readVarInt(true), kryo.readClassAndObject(in))
            : empty(kind, isOrdered(kind) ? Comparators.read(kryo, in) : null);
    kryo.reference(read);
    if (early != null) {
      early.accept(read);
    }
    int length = readLength(in);
    if (kind == Kind.BITV) {
      readBits(in, length, read);
      return read;
    }
    // A ConcurrentBTreeMap is filled in one update, since each write to it copies a path of nodes.
    Vec<Object> batch = kind == Kind.CONCURRENT_MAP ? new Vec<>() : null;
    Extend<Object> target = batch != null ? batch : read;
    for (int i = 0; i < length; i++) {
      Object key = readPart(kryo, in, kind.fixedType());
      target.extendOne(
          kind.isMap() ? new KeyValue<>(key, readPart(kryo, in, kind.fixedValueType())) : key);
    }
    if (batch != null) {
      read.extend(batch);
    }
    return checked(kind, read, length);
  }

  @Override
  public Object copy(Kryo kryo, Object original) {
    Kind kind = kindOf(original.getClass());
    Extend<Object> copy =
        original instanceof LruCache<?, ?> cache
            ? cache(cache.capacity(), ask(cache, "listener"))
            : empty(kind, comparatorOf(original));
    kryo.reference(copy);
    Collection<?> items = kind.items(Kind.settled(original));
    for (Object item : items) {
      copy.extendOne(
          kind.isMap() && item instanceof Map.Entry<?, ?> entry
              ? new KeyValue<Object, Object>(kryo.copy(entry.getKey()), kryo.copy(entry.getValue()))
              : kryo.copy(item));
    }
    return checked(kind, copy, items.size());
  }

  /**
   * Keys can become equal on the way, as when they are still half read in a cycle. An IntervalMap
   * loses nothing by joining neighbours whose values have become equal.
   */
  private static Object checked(Kind kind, Object collection, int length) {
    int found = kind.items(collection).size();
    if (found != length && kind != Kind.INTERVAL_MAP) {
      throw new KryoException(
          "Only " + found + " of " + length + " items fit the " + collection.getClass().getName());
    }
    return collection;
  }

  private static Kind kindOf(Class<?> type) {
    return Objects.requireNonNull(Kind.of(type));
  }

  private static boolean isOrdered(Kind kind) {
    return kind == Kind.BINARY_HEAP
        || kind == Kind.B_TREE_MAP
        || kind == Kind.B_TREE_SET
        || kind == Kind.CONCURRENT_MAP;
  }

  private static @Nullable Comparator<?> comparatorOf(Object collection) {
    if (collection instanceof BinaryHeap<?> heap) {
      return heap.comparator().orNull();
    }
    if (Kind.settled(collection) instanceof SortedMapRef<?, ?> map) {
      return map.comparator().orNull();
    }
    return collection instanceof BTreeSet<?> set ? set.comparator().orNull() : null;
  }

  @SuppressWarnings("unchecked") // As with any generic class, the reader vouches for the types.
  private static Extend<Object> empty(Kind kind, @Nullable Comparator<?> order) {
    Comparator<Object> any = (Comparator<Object>) order;
    Extend<?> empty =
        switch (kind) {
          case BINARY_HEAP -> new BinaryHeap<>(any);
          case B_TREE_MAP -> new BTreeMap<>(any);
          case B_TREE_SET -> new BTreeSet<>(any);
          case CONCURRENT_MAP -> new ConcurrentBTreeMap<>(any);
          default -> kind.create(0);
        };
    return (Extend<Object>) empty;
  }

  @SuppressWarnings("unchecked") // As above.
  private static Extend<Object> cache(int capacity, @Nullable Object listener) {
    Extend<?> empty =
        listener == null
            ? new LruCache<>(capacity)
            : new LruCache<>(capacity, (BiConsumer<Object, Object>) listener);
    return (Extend<Object>) empty;
  }

  /** Writes an element, key or value, with its class unless it is a number of a fixed one. */
  private static void writePart(Kryo kryo, Output out, @Nullable Class<?> fixed, Object part) {
    if (fixed == Integer.class) {
      out.writeVarInt((Integer) part, true);
    } else if (fixed == Long.class) {
      out.writeVarLong((Long) part, false);
    } else if (fixed == Double.class) {
      out.writeDouble((Double) part);
    } else {
      kryo.writeClassAndObject(out, part);
    }
  }

  private static Object readPart(Kryo kryo, Input in, @Nullable Class<?> fixed) {
    if (fixed == Integer.class) {
      return in.readVarInt(true);
    } else if (fixed == Long.class) {
      return in.readVarLong(false);
    } else if (fixed == Double.class) {
      return in.readDouble();
    }
    return kryo.readClassAndObject(in);
  }

  private static void writeBits(Output out, Bitv bits) {
    for (int start = 0; start < bits.len(); start += Byte.SIZE) {
      int packed = 0;
      for (int bit = 0; bit < Math.min(Byte.SIZE, bits.len() - start); bit++) {
        packed |= (bits.at(start + bit) ? 1 : 0) << bit;
      }
      out.writeByte(packed);
    }
  }

  private static void readBits(Input in, int length, Extend<Object> bits) {
    int packed = 0;
    for (int i = 0; i < length; i++) {
      packed = i % Byte.SIZE == 0 ? in.readByte() : packed >> 1;
      bits.extendOne((packed & 1) != 0);
    }
  }
}
