package dev.reform.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers with no more digits than they deserve. */
final class Numbers {
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private Numbers() {}

  /** Writes a figure to about three digits. */
  static String measured(double value) {
    if (Math.abs(value) >= 100 || value == Math.rint(value)) {
      return whole(value);
    }
    return String.format(Locale.ROOT, Math.abs(value) >= 10 ? "%.1f" : "%.2f", value);
  }

  /** Writes a ratio for a reader: 0.97, 1.04, 3.2, 27 or 1,300. */
  static String ratio(double value) {
    if (value >= 9.95) {
      return whole(BigDecimal.valueOf(value).round(TWO_DIGITS).doubleValue());
    }
    return String.format(Locale.ROOT, value >= 1.995 ? "%.1f" : "%.2f", value);
  }

  static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** Writes a figure for a CSV file, to three decimals. */
  static String field(double value) {
    return exact(Math.rint(value * 1000) / 1000);
  }

  /** Writes a number as it was given: 4, or 1.15. */
  static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
