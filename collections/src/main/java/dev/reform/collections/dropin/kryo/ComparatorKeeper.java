package dev.reform.collections.dropin.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import dev.reform.collections.internal.engine.Casts;
import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The default serializer of TreeMap, TreeSet and PriorityQueue, for Kryo 4 and 5.
 *
 * <p>Kryo keeps a comparator only for the classes of java.util; any other collection it rebuilds in
 * natural order. The form written here is:
 *
 * <pre>
 * -version | comparator | length | each element, or each key and its value
 * </pre>
 *
 * <p>The version stands where Kryo's own form has a length, which is never negative. So bytes in
 * that form, which is what release 0.1.0 gave, are told apart and still read: see {@link
 * PlainForm}.
 */
public abstract class ComparatorKeeper extends Serializer<Object> {
  private static final int VERSION = 1;

  private final PlainForm plain;

  /** What the user gave to {@code addDefaultSerializer}, which the annotation would overrule. */
  private final @Nullable Serializer<Object> chosen;

  /**
   * Creates the serializer of one of the three classes, or of a subclass.
   *
   * @param standIn a class that is handled as {@code type} would be without its annotation, or null
   *     if {@code type} has none
   */
  @SuppressWarnings("this-escape") // Kryo's setter only stores a flag.
  protected ComparatorKeeper(Kryo kryo, Class<?> type, @Nullable Class<?> standIn) {
    plain = new PlainForm(Map.class.isAssignableFrom(type));
    chosen = standIn == null ? null : chosenFor(kryo, standIn);
    setAcceptsNull(chosen == null ? PlainForm.KRYO_5 : chosen.getAcceptsNull());
  }

  @Override
  public void write(Kryo kryo, Output out, @Nullable Object value) {
    if (chosen != null) {
      chosen.write(kryo, out, value);
      return;
    }
    plain.writeCount(out, value == null ? 0 : -VERSION);
    if (value == null) {
      return;
    }
    Comparators.write(kryo, out, comparatorOf(value));
    if (value instanceof Map<?, ?> map) {
      out.writeVarInt(map.size(), true);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        kryo.writeClassAndObject(out, entry.getKey());
        kryo.writeClassAndObject(out, entry.getValue());
      }
    } else {
      Collection<?> elements = (Collection<?>) value;
      out.writeVarInt(elements.size(), true);
      for (Object element : elements) {
        kryo.writeClassAndObject(out, element);
      }
    }
  }

  @Override
  public @Nullable Object read(Kryo kryo, Input in, Class<?> type) {
    if (chosen != null) {
      return chosen.read(kryo, in, type);
    }
    PlainForm.Start start = plain.readStart(in);
    if (start.count() >= 0) {
      return plain.readRest(kryo, in, type, start);
    }
    if (start.count() != -VERSION) {
      throw new KryoException(
          "Unknown form " + -start.count() + ": this release reads version " + VERSION);
    }
    Object read = create(kryo, type, Comparators.read(kryo, in));
    kryo.reference(read);
    for (int left = Lengths.checked(in, in.readVarInt(true)); left > 0; left--) {
      Object item = kryo.readClassAndObject(in);
      add(read, item, read instanceof Map ? kryo.readClassAndObject(in) : null);
    }
    return read;
  }

  @Override
  public Object copy(Kryo kryo, Object original) {
    if (chosen != null) {
      return chosen.copy(kryo, original);
    }
    Object copy = create(kryo, original.getClass(), comparatorOf(original));
    kryo.reference(copy);
    if (original instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        add(copy, kryo.copy(entry.getKey()), kryo.copy(entry.getValue()));
      }
    } else {
      for (Object element : (Collection<?>) original) {
        add(copy, kryo.copy(element), null);
      }
    }
    return copy;
  }

  /** Overrides the method by which Kryo 4 passes on the type arguments of a field. */
  public void setGenerics(Kryo kryo, Class<?> @Nullable [] arguments) {
    plain.expect(arguments);
  }

  /** Puts an entry into a map, or adds {@code item} to any other collection. */
  static void add(Object target, @Nullable Object item, @Nullable Object value) {
    if (target instanceof Map) {
      Casts.<Map<@Nullable Object, @Nullable Object>>cast(target).put(item, value);
    } else {
      Casts.<Collection<@Nullable Object>>cast(target).add(item);
    }
  }

  /** Returns the comparator of an instance of one of the three classes. */
  protected abstract @Nullable Comparator<?> comparatorOf(Object sorted);

  /** Uses the constructors that Kryo asks of a subclass of the namesake, or else a plain one. */
  private Object create(Kryo kryo, Class<?> type, @Nullable Comparator<?> order) {
    try {
      Constructor<?> ordered = constructor(type, Comparator.class);
      if (ordered != null) {
        return ordered.newInstance(order);
      }
      Constructor<?> sized = constructor(type, int.class, Comparator.class);
      if (sized != null) {
        return sized.newInstance(1, order);
      }
    } catch (ReflectiveOperationException e) {
      throw new KryoException("Cannot construct a " + type.getName(), e);
    }
    Object made = kryo.newInstance(type);
    if (classOf(comparatorOf(made)) != classOf(order)) {
      throw new KryoException(type.getName() + " needs a constructor that takes a Comparator");
    }
    return made;
  }

  private static @Nullable Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    try {
      Constructor<?> found = type.getDeclaredConstructor(parameters);
      return found.trySetAccessible() ? found : null;
    } catch (NoSuchMethodException absent) {
      return null;
    }
  }

  private static @Nullable Class<?> classOf(@Nullable Object object) {
    return object == null ? null : object.getClass();
  }

  /** Returns the serializer that the user has chosen for {@code standIn}, or null. */
  private static @Nullable Serializer<Object> chosenFor(Kryo kryo, Class<?> standIn) {
    Serializer<?> found = kryo.getDefaultSerializer(standIn);
    Class<?> kind = found.getClass();
    boolean standard =
        kind == MapSerializer.class
            || kind == CollectionSerializer.class
            || found instanceof ComparatorKeeper;
    return standard ? null : Casts.<Serializer<Object>>cast(found);
  }
}
