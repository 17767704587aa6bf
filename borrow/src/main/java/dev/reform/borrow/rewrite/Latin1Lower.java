package dev.reform.borrow.rewrite;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Lower-cases a line of Latin-1, eight chars a step. String holds such text as bytes, and copies
 * them out and in again as they are. The capitals are A to Z, and À to Þ but for ×; each gains 32.
 *
 * <p>The bytes pass through an array that each thread keeps, so the result is the only allocation.
 */
final class Latin1Lower {
  /** A long paragraph. Beyond it, the fixed costs that this class avoids no longer count. */
  private static final int LONGEST = 1024;

  private static final ThreadLocal<byte[]> SCRATCH =
      ThreadLocal.withInitial(() -> new byte[LONGEST]);

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  private Latin1Lower() {}

  /** For a String that holds bytes, the JIT finds the test always false and drops the loop. */
  static boolean accepts(String text, int from, int to) {
    if (to - from > LONGEST) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  /** Returns an accepted range in lower case, or null if it is already. */
  @SuppressWarnings("deprecation") // Both methods are exact for Latin-1.
  static @Nullable String convert(String text, int from, int to) {
    int length = to - from;
    byte[] bytes = SCRATCH.get();
    text.getBytes(from, to, bytes, 0);
    long changes = 0;
    // The last word may reach into an earlier text, which is in lower case by now.
    for (int i = 0; i < length; i += Long.BYTES) {
      long word = (long) WORDS.get(bytes, i);
      long capitals = capitals(word);
      WORDS.set(bytes, i, word | (capitals >>> 2));
      changes |= capitals;
    }
    return changes == 0 ? null : new String(bytes, 0, 0, length);
  }

  /** Returns the high bit of each byte that is a capital. */
  private static long capitals(long word) {
    long low = word & ~HIGH_BITS;
    long ascii = ~word & between(low, 'A', 'Z');
    long accented =
        word & between(low, 'À' & 0x7F, 'Þ' & 0x7F) & ~between(low, '×' & 0x7F, '×' & 0x7F);
    return (ascii | accented) & HIGH_BITS;
  }

  /** Sets the high bit of each byte, all below 0x80, that is in a range. No sum carries. */
  private static long between(long bytes, int least, int greatest) {
    return (bytes + (0x80 - least) * ONES) & ~(bytes + (0x7F - greatest) * ONES);
  }
}
