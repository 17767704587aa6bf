package dev.reform.collections.dropin.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import com.esotericsoftware.kryo.util.Generics.GenericType;
import org.jspecify.annotations.Nullable;

/**
 * Reads the form in which Kryo writes any map or collection that it does not know.
 *
 * <p>Kryo's own reader cannot be used, because the first number must be read to know the form, and
 * an Input cannot take it back.
 *
 * <pre>
 * Kryo 4              length              | items
 * Kryo 5, map         length + 1          | items                      0 is null
 * Kryo 5, collection  flag and length + 1 | [class, has nulls] | items
 * </pre>
 *
 * <p>An item comes with its class, unless the field that holds the collection declares a final
 * class for it. In that case the flag says that some element is null. Otherwise it says that all
 * elements have one class, which then comes first.
 */
final class PlainForm {
  /** The two versions differ in this property of their serializers, and the forms follow it. */
  static final boolean KRYO_5 = new MapSerializer<>().getAcceptsNull();

  private final boolean isMap;

  /** The type arguments of the field that Kryo 4 is about to read, if it has any. */
  private Class<?> @Nullable [] expected;

  PlainForm(boolean isMap) {
    this.isMap = isMap;
  }

  /** The number that a form starts with, and its flag. */
  record Start(int count, boolean flag) {}

  void expect(Class<?> @Nullable [] arguments) {
    expected = arguments;
  }

  /** Writes a number as this form writes its length. */
  void writeCount(Output out, int count) {
    expected = null;
    if (KRYO_5 && !isMap) {
      out.writeVarIntFlag(false, count, true);
    } else if (!KRYO_5 && isMap) {
      out.writeInt(count, true);
    } else {
      out.writeVarInt(count, true);
    }
  }

  Start readStart(Input in) {
    if (KRYO_5 && !isMap) {
      boolean flag = in.readVarIntFlag();
      return new Start(in.readVarIntFlag(true), flag);
    }
    int count = !KRYO_5 && isMap ? in.readInt(true) : in.readVarInt(true);
    if (count < 0) {
      expected = null;
    }
    return new Start(count, false);
  }

  @Nullable Object readRest(Kryo kryo, Input in, Class<?> type, Start start) {
    if (KRYO_5 && start.count == 0) {
      return null;
    }
    int length = Lengths.checked(in, KRYO_5 ? start.count - 1 : start.count);
    Object read = kryo.newInstance(type);
    kryo.reference(read);
    if (!KRYO_5) {
      readKryo4(kryo, in, read, length);
    } else if (length > 0) {
      GenericType[] arguments = kryo.getGenerics().nextGenericTypes();
      if (isMap) {
        readEntries(kryo, in, read, length, arguments);
      } else {
        readElements(kryo, in, read, start, declared(kryo, arguments, 0));
      }
      kryo.getGenerics().popGenericType();
    }
    return read;
  }

  private void readKryo4(Kryo kryo, Input in, Object target, int length) {
    Class<?>[] arguments = expected == null ? new Class<?>[0] : expected;
    expected = null;
    Class<?> first = arguments.length > 0 ? ifFinal(kryo, arguments[0]) : null;
    Class<?> second = arguments.length > 1 ? ifFinal(kryo, arguments[1]) : null;
    for (int i = 0; i < length; i++) {
      Object item = readItem(kryo, in, first, true);
      ComparatorKeeper.add(target, item, isMap ? readItem(kryo, in, second, true) : null);
    }
  }

  private static void readEntries(
      Kryo kryo, Input in, Object map, int length, GenericType @Nullable [] arguments) {
    Class<?> keyClass = declared(kryo, arguments, 0);
    Class<?> valueClass = declared(kryo, arguments, 1);
    for (int i = 0; i < length; i++) {
      if (arguments != null) {
        kryo.getGenerics().pushGenericType(arguments[0]);
      }
      Object key = readItem(kryo, in, keyClass, true);
      if (arguments != null) {
        kryo.getGenerics().popGenericType();
      }
      ComparatorKeeper.add(map, key, readItem(kryo, in, valueClass, true));
    }
  }

  private static void readElements(
      Kryo kryo, Input in, Object collection, Start start, @Nullable Class<?> declared) {
    Class<?> shared = declared;
    boolean hasNulls = start.flag;
    if (declared == null && start.flag) {
      Registration registration = kryo.readClass(in);
      if (registration == null) {
        throw new NullPointerException("A collection in natural order cannot hold null");
      }
      shared = registration.getType();
      hasNulls = in.readBoolean();
    }
    for (int i = 1; i < start.count; i++) {
      ComparatorKeeper.add(collection, readItem(kryo, in, shared, hasNulls), null);
    }
  }

  private static @Nullable Object readItem(
      Kryo kryo, Input in, @Nullable Class<?> known, boolean mayBeNull) {
    if (known == null) {
      return kryo.readClassAndObject(in);
    }
    return mayBeNull ? kryo.readObjectOrNull(in, known) : kryo.readObject(in, known);
  }

  private static @Nullable Class<?> declared(
      Kryo kryo, GenericType @Nullable [] arguments, int index) {
    return arguments == null ? null : ifFinal(kryo, arguments[index].resolve(kryo.getGenerics()));
  }

  private static @Nullable Class<?> ifFinal(Kryo kryo, @Nullable Class<?> type) {
    return type != null && kryo.isFinal(type) ? type : null;
  }
}
