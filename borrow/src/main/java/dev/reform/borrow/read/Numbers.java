package dev.reform.borrow.read;

import dev.reform.borrow.read.NotANumber.Parser;
import dev.reform.core.Result;
import java.nio.ByteBuffer;

/**
 * Parses a range of {@link Chars} or of {@link Bytes}. A plain number is read in place. Any other
 * goes to the JDK's parser as a String, but only once {@link NumberSyntax} has found that the
 * parser will not throw, since its stack trace costs far more than the parsing does.
 */
public final class Numbers {
  /** Every number of 18 digits fits a long, and every one of 19 an unsigned long. */
  private static final int SIGNED_DIGITS = 18;

  private static final int UNSIGNED_DIGITS = 19;

  /** Enough for any finite double, and few enough that no sum of exponents overflows. */
  private static final int EXPONENT_DIGITS = 4;

  /** The answer of {@link #plainLong} for text that it leaves to the JDK. */
  private static final long NOT_PLAIN = Long.MIN_VALUE;

  private Numbers() {}

  /** Parses as {@link Integer#parseInt(String)} does. */
  public static Result<Integer, NumberFormatException> parseInt(Object source, int from, int to) {
    long plain = plainLong(source, from, to, SIGNED_DIGITS);
    return plain == (int) plain ? Result.ok((int) plain) : intByJdk(copy(source, from, to));
  }

  /** Parses as {@link Long#parseLong(String)} does. */
  public static Result<Long, NumberFormatException> parseLong(Object source, int from, int to) {
    long plain = plainLong(source, from, to, SIGNED_DIGITS);
    return plain != NOT_PLAIN ? Result.ok(plain) : longByJdk(copy(source, from, to));
  }

  /** Parses as {@link Double#parseDouble} does. */
  public static Result<Double, NumberFormatException> parseDouble(Object source, int from, int to) {
    double plain = plainDouble(source, from, to);
    return !Double.isNaN(plain) ? Result.ok(plain) : doubleByJdk(copy(source, from, to));
  }

  private static Result<Integer, NumberFormatException> intByJdk(String text) {
    return NumberSyntax.isInteger(text, Integer.MIN_VALUE)
        ? Result.ok(Integer.parseInt(text))
        : Result.err(new NotANumber(text, Parser.INT));
  }

  private static Result<Long, NumberFormatException> longByJdk(String text) {
    return NumberSyntax.isInteger(text, Long.MIN_VALUE)
        ? Result.ok(Long.parseLong(text))
        : Result.err(new NotANumber(text, Parser.LONG));
  }

  private static Result<Double, NumberFormatException> doubleByJdk(String text) {
    return NumberSyntax.isDouble(text)
        ? Result.ok(Double.parseDouble(text))
        : Result.err(new NotANumber(text, Parser.DOUBLE));
  }

  /** Returns the value of an optional sign and a few ASCII digits, or else {@link #NOT_PLAIN}. */
  private static long plainLong(Object source, int from, int to, int mostDigits) {
    int sign = from < to ? unit(source, from) : 0;
    int start = sign == '-' || sign == '+' ? from + 1 : from;
    if (start == to || to - start > mostDigits) {
      return NOT_PLAIN;
    }
    long value = 0;
    for (int i = start; i < to; i++) {
      int digit = unit(source, i) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_PLAIN;
      }
      value = 10 * value + digit;
    }
    return sign == '-' ? -value : value;
  }

  /** Returns the value of an optional sign, digits, point and exponent, or else NaN. */
  private static double plainDouble(Object source, int from, int to) {
    int sign = from < to ? unit(source, from) : 0;
    int start = sign == '-' || sign == '+' ? from + 1 : from;
    long significand = 0;
    int point = -1;
    int end = start;
    for (; end < to; end++) {
      int digit = unit(source, end) - '0';
      if (digit >= 0 && digit <= 9) {
        significand = 10 * significand + digit;
      } else if (digit == '.' - '0' && point < 0) {
        point = end;
      } else {
        break;
      }
    }
    int digits = end - start - (point < 0 ? 0 : 1);
    long exponent = end == to ? 0 : exponent(source, end, to);
    if (digits == 0
        || exponent == NOT_PLAIN
        || (digits > UNSIGNED_DIGITS
            && digits - leadingZeros(source, start, end) > UNSIGNED_DIGITS)) {
      return Double.NaN;
    }
    double value =
        Decimal.toDouble(significand, point < 0 ? exponent : exponent - (end - point - 1));
    return sign == '-' ? -value : value;
  }

  private static long exponent(Object source, int from, int to) {
    int mark = unit(source, from);
    return mark == 'e' || mark == 'E'
        ? plainLong(source, from + 1, to, EXPONENT_DIGITS)
        : NOT_PLAIN;
  }

  /** Counts the zeros before the first other digit, on either side of the point. */
  private static int leadingZeros(Object source, int from, int to) {
    int zeros = 0;
    for (int i = from; i < to && unit(source, i) <= '0'; i++) {
      zeros += unit(source, i) == '0' ? 1 : 0;
    }
    return zeros;
  }

  private static int unit(Object source, int index) {
    return isBytes(source) ? Bytes.at(source, index) : Chars.at(source, index);
  }

  private static String copy(Object source, int from, int to) {
    return isBytes(source) ? Bytes.decode(source, from, to) : Chars.copy(source, from, to);
  }

  private static boolean isBytes(Object source) {
    return source instanceof byte[] || source instanceof ByteBuffer;
  }
}
