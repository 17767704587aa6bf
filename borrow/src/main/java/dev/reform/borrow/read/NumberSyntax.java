package dev.reform.borrow.read;

/** Tells which texts the JDK's parsers accept, by the grammar that their documentation gives. */
final class NumberSyntax {
  private NumberSyntax() {}

  /** Accepts a sign and decimal digits of any script, from {@code least} to {@code -least - 1}. */
  static boolean isInteger(String text, long least) {
    int start = afterSign(text, 0);
    // The digits are summed below zero, where there is room for the least value.
    long floor = text.startsWith("-") ? least : least + 1;
    long sum = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), 10);
      if (digit < 0 || sum < (floor + digit) / 10) {
        return false;
      }
      sum = 10 * sum - digit;
    }
    return start < text.length();
  }

  /** Accepts what {@link Double#valueOf(String)} describes. */
  static boolean isDouble(String padded) {
    String text = padded.trim();
    int start = afterSign(text, 0);
    if (isRest(text, start, "NaN") || isRest(text, start, "Infinity")) {
      return true;
    }
    boolean hex = isAt(text, start, "0") && isAt(text, start + 1, "xX");
    int first = hex ? start + 2 : start;
    int point = afterDigits(text, first, hex);
    boolean hasPoint = isAt(text, point, ".");
    int end = hasPoint ? afterDigits(text, point + 1, hex) : point;
    if (end - first == (hasPoint ? 1 : 0)) {
      return false;
    }
    if (isAt(text, end, hex ? "pP" : "eE")) {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent, false);
      if (end == exponent) {
        return false;
      }
    } else if (hex) {
      return false;
    }
    return text.length() == (isAt(text, end, "fFdD") ? end + 1 : end);
  }

  private static int afterSign(String text, int index) {
    return isAt(text, index, "+-") ? index + 1 : index;
  }

  private static int afterDigits(String text, int from, boolean hex) {
    int end = from;
    while (isAt(text, end, hex ? "0123456789abcdefABCDEF" : "0123456789")) {
      end++;
    }
    return end;
  }

  private static boolean isAt(String text, int index, String choices) {
    return index < text.length() && choices.indexOf(text.charAt(index)) >= 0;
  }

  private static boolean isRest(String text, int from, String word) {
    return text.length() - from == word.length() && text.endsWith(word);
  }
}
