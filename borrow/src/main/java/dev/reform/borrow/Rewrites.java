package dev.reform.borrow;

/** Builds the changed copies that a {@link CowStr} comes to own. */
final class Rewrites {
  /** Room for a few more chars, so that a first small addition does not copy the text again. */
  private static final int SPARE = 16;

  private Rewrites() {}

  static StringBuilder builderFor(int length) {
    return new StringBuilder(Math.max(length, length + SPARE));
  }

  static void overwrite(StringBuilder text, CharSequence contents) {
    text.ensureCapacity(contents.length());
    text.setLength(0);
    text.append(contents);
  }

  /** Copies a range with every {@code target} replaced; the first starts at {@code first}. */
  static StringBuilder replace(
      Object source, int from, int to, int first, CharSequence target, CharSequence replacement) {
    StringBuilder result = builderFor(to - from);
    // The empty target occurs at every position, so its search has to be moved on.
    int stride = Math.max(target.length(), 1);
    int copied = from;
    int found = first;
    while (found != Chars.NOT_FOUND) {
      Chars.appendTo(result, source, copied, found);
      result.append(replacement);
      copied = found + target.length();
      found = found < to ? Chars.indexOf(source, found + stride, to, target) : Chars.NOT_FOUND;
    }
    Chars.appendTo(result, source, copied, to);
    return result;
  }
}
