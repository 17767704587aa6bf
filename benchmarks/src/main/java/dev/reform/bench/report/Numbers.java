package dev.reform.bench.report;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes numbers with no more digits than they deserve. */
final class Numbers {
  private Numbers() {}

  /** Writes a time or a ratio to about three digits. */
  static String measured(double value) {
    if (value >= 100) {
      return whole(value);
    }
    return String.format(Locale.ROOT, value >= 10 ? "%.1f" : "%.2f", value);
  }

  static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** Writes a target as it was given: 4, or 1.15. */
  static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
