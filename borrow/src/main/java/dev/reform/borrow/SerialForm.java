package dev.reform.borrow;

import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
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

  /**
   * Reads a length, and refuses one that is negative, or that the filter would for such an array.
   */
  static int readLength(ObjectInputStream in, Class<?> arrayType) throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw refusal(in, "The length is negative: " + length);
    }
    checkArray(in, arrayType, length);
    return length;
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

  /** Asks the stream's filter about an array that the contents imply, as the JDK's readers do. */
  private static void checkArray(ObjectInputStream in, Class<?> arrayType, int length)
      throws IOException {
    ObjectInputFilter filter = in.getObjectInputFilter();
    if (filter == null) {
      return;
    }
    ObjectInputFilter.Status status = ObjectInputFilter.Status.REJECTED;
    RuntimeException failure = null;
    try {
      status = filter.checkInput(new ImpliedArray(arrayType, length, 1, 0, 0));
    } catch (RuntimeException e) {
      failure = e;
    }
    if (status == null || status == ObjectInputFilter.Status.REJECTED) {
      skipPrimitives(in);
      IOException refusal =
          new InvalidClassException("filter status: " + status + " for length " + length);
      refusal.initCause(failure);
      throw refusal;
    }
  }

  private static InvalidObjectException refusal(ObjectInputStream in, String message)
      throws IOException {
    skipPrimitives(in);
    return new InvalidObjectException(message);
  }

  /** Left unread, these make the stream throw its own exception in place of ours. */
  private static void skipPrimitives(ObjectInputStream in) throws IOException {
    while (in.available() > 0) {
      in.skipNBytes(in.available());
    }
  }

  /** The stream's depth and totals are its own secret; it checks them itself at each object. */
  private record ImpliedArray(
      Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
      implements ObjectInputFilter.FilterInfo {}
}
