package dev.reform.collections.dropin;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.KryoException;
import com.esotericsoftware.kryo.kryo5.Serializer;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import com.esotericsoftware.kryo.kryo5.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.kryo5.serializers.MapSerializer;
import dev.reform.collections.dropin.kryo.ComparatorKeeper;
import dev.reform.collections.internal.engine.Casts;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The serializers that TreeMap, TreeSet and PriorityQueue name in their annotations, because Kryo
 * would otherwise rebuild them in natural order. Each is loaded only by its own Kryo, which needs
 * it to be public; no program can name one.
 */
final class SortedDropIns {
  // What the nested classes use is not private, because ProGuard can drop their right of access.

  /** A subclass does not inherit the annotations, so Kryo can be asked what it would do without. */
  static final Map<Class<?>, Class<?>> STAND_INS =
      Map.of(
          TreeMap.class,
          AnyMap.class,
          TreeSet.class,
          AnySet.class,
          PriorityQueue.class,
          AnyQueue.class);

  private SortedDropIns() {}

  static @Nullable Comparator<?> orderOf(@Nullable Object sorted) {
    if (sorted instanceof TreeMap<?, ?> map) {
      return map.comparator();
    } else if (sorted instanceof TreeSet<?> set) {
      return set.comparator();
    }
    return sorted instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }

  /** Writes the comparator too. */
  public static final class InKryo extends ComparatorKeeper {
    /** Called by Kryo. */
    public InKryo(com.esotericsoftware.kryo.Kryo kryo, Class<?> type) {
      super(kryo, type, STAND_INS.get(type));
    }

    @Override
    protected @Nullable Comparator<?> comparatorOf(Object sorted) {
      return orderOf(sorted);
    }
  }

  /** Keeps to the form of Kryo's relocated jar, and refuses a comparator, which that form loses. */
  public static final class InRelocatedKryo extends Serializer<Object> {
    private final Serializer<Object> plain;

    /** Called by Kryo. */
    public InRelocatedKryo(Kryo kryo, Class<?> type) {
      plain = Casts.cast(kryo.getDefaultSerializer(STAND_INS.get(type)));
      setAcceptsNull(plain.getAcceptsNull());
    }

    @Override
    public void write(Kryo kryo, Output out, @Nullable Object value) {
      plain.write(kryo, out, checked(value));
    }

    @Override
    public @Nullable Object read(Kryo kryo, Input in, Class<?> type) {
      return plain.read(kryo, in, type);
    }

    @Override
    public Object copy(Kryo kryo, Object original) {
      return plain.copy(kryo, checked(original));
    }

    private @Nullable Object checked(@Nullable Object value) {
      boolean kryosOwn =
          Set.of(MapSerializer.class, CollectionSerializer.class).contains(plain.getClass());
      if (kryosOwn && orderOf(value) != null) {
        throw new KryoException("Register the class with a JavaSerializer to keep its comparator");
      }
      return value;
    }
  }

  @SuppressWarnings("serial")
  private static final class AnyMap extends TreeMap<Object, Object> {}

  @SuppressWarnings("serial")
  private static final class AnySet extends TreeSet<Object> {}

  @SuppressWarnings("serial")
  private static final class AnyQueue extends PriorityQueue<Object> {}
}
