package dev.reform.collections.dropin.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Writes a comparator. The JDK's own get a tag each: Kryo cannot build them unless java.base is
 * opened to it, and then builds a second instance, which a tree would not recognise.
 */
public final class Comparators {
  private static final int ANY = 0;
  private static final int NATURAL = 1;
  private static final int REVERSE = 2;
  private static final int CASE_INSENSITIVE = 3;

  /** Followed by the comparator that it reverses. */
  private static final int REVERSED = 4;

  private static final Class<?> REVERSED_CLASS =
      String.CASE_INSENSITIVE_ORDER.reversed().getClass();

  private Comparators() {}

  /** Writes {@code order}, which may be null. */
  @SuppressWarnings("ReferenceEquality")
  public static void write(Kryo kryo, Output out, @Nullable Comparator<?> order) {
    if (order == Comparator.naturalOrder()) {
      out.writeByte(NATURAL);
    } else if (order == Collections.reverseOrder()) {
      out.writeByte(REVERSE);
    } else if (order == String.CASE_INSENSITIVE_ORDER) {
      out.writeByte(CASE_INSENSITIVE);
    } else if (order != null && order.getClass() == REVERSED_CLASS) {
      out.writeByte(REVERSED);
      write(kryo, out, order.reversed());
    } else {
      out.writeByte(ANY);
      kryo.writeClassAndObject(out, order);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static @Nullable Comparator<?> read(Kryo kryo, Input in) {
    int tag = in.readByte();
    return switch (tag) {
      case ANY -> (Comparator<?>) kryo.readClassAndObject(in);
      case NATURAL -> Comparator.<String>naturalOrder();
      case REVERSE -> Collections.reverseOrder();
      case CASE_INSENSITIVE -> String.CASE_INSENSITIVE_ORDER;
      case REVERSED -> Collections.reverseOrder(read(kryo, in));
      default -> throw new KryoException("Unknown kind of comparator " + tag);
    };
  }
}
