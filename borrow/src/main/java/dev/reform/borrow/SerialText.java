package dev.reform.borrow;

import dev.reform.core.serial.StreamChecks;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** The parts of this package's serialized forms: no fields, a version byte, then the contents. */
final class SerialText {
  private static final int VERSION = 1;

  private SerialText() {}

  static void writeVersion(ObjectOutputStream out) throws IOException {
    out.writeByte(VERSION);
  }

  static void readVersion(ObjectInputStream in) throws IOException {
    StreamChecks.readVersion(in, VERSION);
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

  /**
   * Reads a length, and refuses one that is negative, or that the filter would for such an array.
   */
  static int readLength(ObjectInputStream in, Class<?> arrayType) throws IOException {
    return StreamChecks.readLength(in, Integer.MAX_VALUE, arrayType);
  }

  /** Takes memory as the bytes arrive, so a false length costs nothing. */
  static byte[] readBytes(ObjectInputStream in) throws IOException {
    int length = readLength(in, byte[].class);
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("The stream claims " + length + " bytes but holds " + bytes.length);
    }
    return bytes;
  }
}
