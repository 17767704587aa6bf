package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.borrow.Utf8;
import dev.reform.collections.frameworks.TextKind;
import java.util.Objects;

/**
 * The form of Str and CowStr, which is a String, and of Utf8, which is its bytes, valid or not. The
 * rest of the source is not written.
 */
final class TextForm extends Form {
  @Override
  void writeBody(Kryo kryo, Output out, Object text) {
    if (text instanceof Utf8 bytes) {
      writeBytes(out, bytesOf(bytes));
    } else {
      out.writeString(text.toString());
    }
  }

  @Override
  Object readBody(Kryo kryo, Input in, Class<?> type) {
    return type == Utf8.class ? Utf8.of(readBytes(in)) : from(type, in.readString());
  }

  @Override
  public Object copy(Kryo kryo, Object text) {
    return text instanceof Utf8 bytes
        ? Utf8.of(bytesOf(bytes))
        : from(text.getClass(), text.toString());
  }

  private static Object from(Class<?> type, String text) {
    return Objects.requireNonNull(TextKind.of(type)).from(text);
  }

  private static byte[] bytesOf(Utf8 text) {
    byte[] bytes = new byte[text.len()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = text.get(i).unwrap();
    }
    return bytes;
  }
}
