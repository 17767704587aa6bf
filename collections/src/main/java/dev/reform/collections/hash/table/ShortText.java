package dev.reform.collections.hash.table;

/**
 * Packs a text of one to nine ASCII chars, seven bits each, into a long. Two such texts are equal
 * exactly if their longs are. Most words fit.
 */
final class ShortText {
  /** Stands for a text that does not fit. A NUL would read as padding, so it does not fit. */
  static final long UNPACKED = 0;

  private static final int BITS = 7;
  private static final int MASK = (1 << BITS) - 1;
  private static final int MOST_CHARS = Long.SIZE / BITS;

  private ShortText() {}

  /** Returns the chars of {@code text}, with the last in the lowest bits, or UNPACKED. */
  static long pack(CharSequence text) {
    int len = text.length();
    if (len > MOST_CHARS) {
      return UNPACKED;
    }
    long packed = 0;
    for (int i = 0; i < len; i++) {
      char next = text.charAt(i);
      if (next == 0 || next > MASK) {
        return UNPACKED;
      }
      packed = packed << BITS | next;
    }
    return packed;
  }

  /** Returns the hash code of the String that was packed. Padding adds nothing to it. */
  static int hash(long packed) {
    int hash = 0;
    for (int i = MOST_CHARS - 1; i >= 0; i--) {
      hash = 31 * hash + ((int) (packed >>> (i * BITS)) & MASK);
    }
    return hash;
  }
}
