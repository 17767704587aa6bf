package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.collections.dropin.kryo.Lengths;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A serializer whose bytes start with a version. */
abstract class Form extends Serializer<Object> {
  private static final int VERSION = 1;

  abstract void writeBody(Kryo kryo, Output out, Object value);

  abstract Object readBody(Kryo kryo, Input in, Class<?> type);

  @Override
  public final void write(Kryo kryo, Output out, Object value) {
    out.writeByte(VERSION);
    writeBody(kryo, out, value);
  }

  @Override
  public final Object read(Kryo kryo, Input in, Class<?> type) {
    int version = in.readByteUnsigned();
    if (version != VERSION) {
      throw new KryoException(
          "Unknown form "
              + version
              + " of "
              + type.getName()
              + ": this release reads version "
              + VERSION);
    }
    return readBody(kryo, in, type);
  }

  /** Reads a length. Nothing is allocated on its word. */
  static int readLength(Input in) {
    return Lengths.checked(in, in.readVarInt(true));
  }

  /** Reads what {@link #writeBytes} wrote, taking memory as they arrive. */
  static byte[] readBytes(Input in) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int left = readLength(in); left > 0; left -= 1 << 16) {
      bytes.writeBytes(in.readBytes(Math.min(left, 1 << 16)));
    }
    return bytes.toByteArray();
  }

  static void writeBytes(Output out, byte[] bytes) {
    out.writeVarInt(bytes.length, true);
    out.writeBytes(bytes);
  }

  /** Calls a private method that one of our classes keeps for this module. */
  static @Nullable Object ask(Object owner, String methodName) {
    try {
      Method method = owner.getClass().getDeclaredMethod(methodName);
      method.setAccessible(true);
      return method.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new KryoException("Cannot get the " + methodName + " of a " + owner.getClass(), e);
    }
  }
}
