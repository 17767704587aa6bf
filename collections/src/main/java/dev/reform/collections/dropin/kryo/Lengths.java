package dev.reform.collections.dropin.kryo;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;

/** Checks a length that Kryo's input declares. */
public final class Lengths {
  /** Whether this Kryo has {@code Input.setMaxArraySize}, which Kryo 4 and 5.6 lack. */
  private static final boolean LIMITED = hasLimit();

  private Lengths() {}

  /** Returns {@code length}, unless it is negative or above the limit that {@code in} has. */
  public static int checked(Input in, int length) {
    if (length < 0) {
      throw new KryoException("Length " + length + " is negative");
    }
    if (LIMITED && length > in.getMaxArraySize()) {
      throw new KryoException("Length " + length + " is over maxArraySize " + in.getMaxArraySize());
    }
    return length;
  }

  private static boolean hasLimit() {
    try {
      return new Input().getMaxArraySize() > 0;
    } catch (NoSuchMethodError absent) {
      return false;
    }
  }
}
