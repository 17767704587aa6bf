package dev.reform.collections.hash.table;

import java.util.SplittableRandom;

/** The hash function of a table whose keys have turned out to share their low bits. */
final class Scatter {
  /** Keeps others from choosing distinct hash codes that share a bucket. Order never shows it. */
  private static final long SEED = new SplittableRandom().nextLong();

  private Scatter() {}

  /** Returns 32 bits, each of which depends on the seed and on every bit of {@code hash}. */
  static int mix(int hash) {
    long bits = (hash ^ SEED) * 0x9E37_79B9_7F4A_7C15L;
    return (int) (((bits ^ (bits >>> 32)) * 0x9E37_79B9_7F4A_7C15L) >>> 32);
  }
}
