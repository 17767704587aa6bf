package dev.reform.collections.hash.table;

/**
 * The index of a small table: one byte for each of up to eight positions, packed in a long.
 *
 * <p>The byte of an empty position is 0. That of an entry has its high bit set, and seven bits of
 * the key's hash. So one word finds the candidates for a key, and tells the size and the holes.
 */
final class Tags {
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  private Tags() {}

  /** Returns the tag of a hash. Its seven bits depend on all the bits of the hash. */
  static long of(int hash) {
    int sevenBits = (hash * 0x9E37_79B9) >>> 25;
    return sevenBits | 0x80;
  }

  static long at(long tags, int position) {
    return (tags >>> (8 * position)) & 0xFF;
  }

  static long with(long tags, int position, int hash) {
    return tags | of(hash) << (8 * position);
  }

  static long without(long tags, int position) {
    return tags & ~(0xFFL << (8 * position));
  }

  /** Returns a word in which only the positions that have the tag of {@code hash} are occupied. */
  static long matching(long tags, int hash) {
    long differing = tags ^ (of(hash) * EACH_BYTE);
    return ~(((differing & ~HIGH_BITS) + ~HIGH_BITS) | differing) & HIGH_BITS;
  }

  static int count(long tags) {
    return Long.bitCount(tags & HIGH_BITS);
  }

  // Each of these returns an occupied position, or NONE.

  static int first(long tags) {
    return tags == 0 ? Table.NONE : Long.numberOfTrailingZeros(tags) >>> 3;
  }

  static int last(long tags) {
    return (Long.SIZE - 1 - Long.numberOfLeadingZeros(tags)) >> 3;
  }

  static int after(long tags, int position) {
    return first(tags & (-0x100L << (8 * position)));
  }

  static int before(long tags, int position) {
    return last(tags & ~(-1L << (8 * position)));
  }
}
