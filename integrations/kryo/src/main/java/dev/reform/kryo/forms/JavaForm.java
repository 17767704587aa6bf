package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.Comparator;
import java.util.Set;

/**
 * The form of Order and Replacer: their Java form. An Order is made of lambdas, which only Java's
 * serialization carries everywhere. Both are immutable.
 */
final class JavaForm extends Form {
  /** What a lambda and the JDK's comparators consist of. */
  private static final Set<Class<?>> PLUMBING =
      Set.of(SerializedLambda.class, String.class, Number.class, Enum.class);

  JavaForm() {
    setImmutable(true);
  }

  @Override
  void writeBody(Kryo kryo, Output out, Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      objects.writeObject(value);
    } catch (IOException e) {
      throw new KryoException("Cannot write a " + value.getClass().getName() + ": " + e, e);
    }
    writeBytes(out, bytes.toByteArray());
  }

  @Override
  Object readBody(Kryo kryo, Input in, Class<?> type) {
    try (ObjectInputStream objects = new Reader(kryo, readBytes(in))) {
      return type.cast(objects.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new KryoException("Cannot read a " + type.getName() + ": " + e, e);
    }
  }

  /** Finds classes as Kryo does, and is no way round its list of registered ones. */
  private static final class Reader extends ObjectInputStream {
    private final Kryo kryo;

    Reader(Kryo kryo, byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.kryo = kryo;
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      Class<?> type = Class.forName(description.getName(), false, kryo.getClassLoader());
      if (kryo.isRegistrationRequired() && !isAllowed(type)) {
        throw new KryoException("Class is not registered: " + type.getName());
      }
      return type;
    }

    /** A class that is not Serializable can only be named, as the home of a lambda is. */
    private boolean isAllowed(Class<?> type) {
      return !Serializable.class.isAssignableFrom(type)
          || type.isArray()
          || PLUMBING.contains(type)
          || HiddenClasses.isOurs(type)
          || (type.getClassLoader() == null && Comparator.class.isAssignableFrom(type))
          || kryo.getClassResolver().getRegistration(type) != null;
    }
  }
}
