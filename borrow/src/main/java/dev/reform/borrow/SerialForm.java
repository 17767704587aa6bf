package dev.reform.borrow;

import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** The parts of this package's serialized forms: no fields, a version byte, then the contents. */
final class SerialForm {
  private static final int VERSION = 1;

  private SerialForm() {}

  static void writeVersion(ObjectOutputStream out) throws IOException {
    out.writeByte(VERSION);
  }

  static void readVersion(ObjectInputStream in) throws IOException {
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw refusal(
          in, "Unknown serial version " + version + "; this library reads version " + VERSION);
    }
  }

  static String readString(ObjectInputStream in) throws IOException, ClassNotFoundException {
    if (in.readObject() instanceof String string) {
      return string;
    }
    throw new InvalidObjectException("The contents are not a String");
  }

  static void writeBytes(ObjectOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** Takes memory as the bytes arrive, so a false length costs nothing. */
  static byte[] readBytes(ObjectInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw refusal(in, "The length is negative: " + length);
    }
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("The stream claims " + length + " bytes but holds " + bytes.length);
    }
    return bytes;
  }

  /** Skips unread primitives, for which the stream would throw its own exception instead. */
  private static InvalidObjectException refusal(ObjectInputStream in, String message)
      throws IOException {
    while (in.available() > 0) {
      in.skipNBytes(in.available());
    }
    return new InvalidObjectException(message);
  }
}
