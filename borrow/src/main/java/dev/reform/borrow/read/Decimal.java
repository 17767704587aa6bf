package dev.reform.borrow.read;

import java.math.BigInteger;

/**
 * Rounds {@code significand × 10^exponent} to the nearest double, where that can be done in a few
 * machine operations.
 *
 * <p>If both factors are doubles exactly, one multiplication or division rounds rightly (Clinger).
 * Otherwise the leading 64 bits of each are multiplied (Eisel and Lemire). The power was cut short
 * and the product's low half is dropped, so the true product is less than 2 above the one found:
 *
 * <pre>
 * | 53 bits for the double | 10 or 11 spare bits | dropped
 * </pre>
 *
 * <p>That decides the rounding unless the spare bits are at one half or just below. Those cases,
 * about one in 700, are given up, as are subnormal and infinite results.
 */
final class Decimal {
  private static final int PRECISION = 53;

  /** The powers of ten that a double holds exactly. */
  private static final double[] EXACT = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Beyond these exponents, no significand of 19 digits gives a normal double. */
  private static final int LEAST = -326;

  private static final int GREATEST = 308;

  private Decimal() {}

  /** Returns the nearest double, or NaN if it gives up. The significand is unsigned. */
  static double toDouble(long significand, long exponent) {
    if (significand >>> PRECISION == 0 && Math.abs(exponent) < EXACT.length) {
      double power = EXACT[(int) Math.abs(exponent)];
      return exponent < 0 ? (double) significand / power : (double) significand * power;
    }
    if (significand == 0) {
      return 0;
    }
    return exponent < LEAST || exponent > GREATEST
        ? Double.NaN
        : byLeadingBits(significand, (int) exponent);
  }

  private static double byLeadingBits(long significand, int exponent) {
    int shift = Long.numberOfLeadingZeros(significand);
    long left = significand << shift;
    long right = Powers.LEADING_BITS[exponent - LEAST];
    // Both have their top bit set, which a signed multiplication counts as -2^64.
    long product = Math.multiplyHigh(left, right) + left + right;

    int spareBits = Long.SIZE - Long.numberOfLeadingZeros(product) - PRECISION;
    long spare = product & ((1L << spareBits) - 1);
    long half = 1L << (spareBits - 1);
    int scale = Powers.SCALES[exponent - LEAST] + Long.SIZE + spareBits - shift;
    int magnitude = scale + PRECISION - 1;
    if (spare == half
        || spare == half - 1
        || magnitude < Double.MIN_EXPONENT
        || magnitude >= Double.MAX_EXPONENT) {
      return Double.NaN;
    }
    long rounded = (product >>> spareBits) + (spare > half ? 1 : 0);
    return Math.scalb((double) rounded, scale);
  }

  /** Each power of ten as {@code leadingBits × 2^scale}, rounded down. Computed on first use. */
  private static final class Powers {
    static final long[] LEADING_BITS = new long[GREATEST - LEAST + 1];
    static final short[] SCALES = new short[GREATEST - LEAST + 1];

    static {
      BigInteger power = BigInteger.ONE;
      for (int exponent = 0; exponent <= -LEAST; exponent++) {
        if (exponent <= GREATEST) {
          store(exponent, power, 0);
        }
        int headroom = power.bitLength() + Long.SIZE;
        store(-exponent, BigInteger.ONE.shiftLeft(headroom).divide(power), -headroom);
        power = power.multiply(BigInteger.TEN);
      }
    }

    private static void store(int exponent, BigInteger value, int scale) {
      int excess = value.bitLength() - Long.SIZE;
      LEADING_BITS[exponent - LEAST] = value.shiftRight(excess).longValue();
      SCALES[exponent - LEAST] = (short) (scale + excess);
    }
  }
}
