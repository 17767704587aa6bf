package dev.reform.core.serial;

import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

/** Checks what a serialized stream claims, and refuses it with an exception that says why. */
public final class StreamChecks {
  private StreamChecks() {}

  /** Reads the version byte of a form, and refuses one that is not from 1 to {@code newest}. */
  public static int readVersion(ObjectInputStream in, int newest) throws IOException {
    int version = in.readUnsignedByte();
    if (version < 1 || version > newest) {
      throw refusal(
          in,
          "Unknown serialized form " + version + ": this release reads up to version " + newest);
    }
    return version;
  }

  /**
   * Reads a length, and refuses one that is negative, is past {@code limit}, or is too long for the
   * stream's filter as the length of an {@code arrayType}.
   */
  public static int readLength(ObjectInputStream in, int limit, Class<?> arrayType)
      throws IOException {
    int len = in.readInt();
    if (len < 0 || len > limit) {
      throw refusal(in, "Length " + len + " is not between 0 and the limit of " + limit);
    }
    checkArray(in, arrayType, len);
    return len;
  }

  /** Asks the stream's filter about an array that the contents imply, as the JDK's readers do. */
  public static void checkArray(ObjectInputStream in, Class<?> arrayType, int length)
      throws IOException {
    ObjectInputFilter filter = in.getObjectInputFilter();
    if (filter == null) {
      return;
    }
    ObjectInputFilter.Status status = ObjectInputFilter.Status.REJECTED;
    RuntimeException failure = null;
    try {
      status = filter.checkInput(new ImpliedArray(arrayType, length, 1, 0, 0));
    } catch (RuntimeException thrown) {
      failure = thrown;
    }
    if (status == null || status == ObjectInputFilter.Status.REJECTED) {
      skipPrimitives(in);
      InvalidClassException refusal =
          new InvalidClassException("filter status: " + status + " for length " + length);
      refusal.initCause(failure);
      throw refusal;
    }
  }

  /** Returns the exception that refuses a stream at a point where primitives may be unread. */
  public static InvalidObjectException refusal(ObjectInputStream in, String message)
      throws IOException {
    skipPrimitives(in);
    return new InvalidObjectException(message);
  }

  /** Left unread, these make the stream replace our exception with an IllegalStateException. */
  private static void skipPrimitives(ObjectInputStream in) throws IOException {
    for (int unread = in.available(); unread > 0; unread = in.available()) {
      in.skipNBytes(unread);
    }
  }

  /** The stream does not reveal its depth and totals. It checks those itself at each object. */
  private record ImpliedArray(
      Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
      implements ObjectInputFilter.FilterInfo {}
}
