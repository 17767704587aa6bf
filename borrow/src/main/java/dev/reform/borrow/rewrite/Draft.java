package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * A String in the making, whose only lasting allocation is that String.
 *
 * <p>A StringBuilder would allocate the text twice, and on JDK 17 appends a range one char at a
 * time. A draft copies ranges in bulk into a char array that it borrows from its thread, and gives
 * back when it is finished. A draft that starts meanwhile, in a callback, finds the shelf empty and
 * makes its own array; so does the next one after a draft was abandoned by an exception.
 */
final class Draft {
  /** A line fits the smallest array. A thread keeps none above the largest, which takes 8 kB. */
  private static final int SMALLEST = 128;

  static final int LARGEST_KEPT = 4096;

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final char[] NONE = {};

  /** A shelf for one array. It is of the JDK's types, so a thread keeps no class loader alive. */
  private static final ThreadLocal<char[][]> SHELVES =
      ThreadLocal.withInitial(() -> new char[][] {NONE});

  private final char[][] shelf = SHELVES.get();
  private char[] chars = shelf[0];
  private int length;

  /** Starts a text of about {@code expected} chars. */
  Draft(int expected) {
    shelf[0] = NONE;
    if (chars.length < expected) {
      chars = new char[capacity(expected, expected + (expected >> 3))];
    }
  }

  /** Returns the array that holds the text so far, from index 0, to be edited in place. */
  char[] chars() {
    return chars;
  }

  void append(CharSequence text) {
    append(text, 0, text.length());
  }

  /** Adds a range of {@link Chars}. */
  void append(Object source, int from, int to) {
    reserve(to - from);
    copy(source, from, to, chars, length);
    length += to - from;
  }

  void appendCodePoint(int codePoint) {
    reserve(2);
    length += Character.toChars(codePoint, chars, length);
  }

  void truncate(int kept) {
    length = kept;
  }

  /** Returns the text. This is the last use of a draft. */
  String finish() {
    giveBack();
    return new String(chars, 0, length);
  }

  /** Writes the text, in place of {@link #finish}. */
  void finishInto(Writer out) throws IOException {
    out.write(chars, 0, length);
    giveBack();
  }

  private void giveBack() {
    if (chars.length <= LARGEST_KEPT) {
      shelf[0] = chars;
    }
  }

  private void reserve(int more) {
    if (more > chars.length - length) {
      chars = Arrays.copyOf(chars, capacity((long) length + more, 2L * chars.length));
    }
  }

  private static int capacity(long needed, long wanted) {
    if (needed > LONGEST_ARRAY) {
      throw new OutOfMemoryError("A text of " + needed + " chars is too long for a String");
    }
    return (int) Math.min(Math.max(Math.max(needed, wanted), SMALLEST), LONGEST_ARRAY);
  }

  private static void copy(Object source, int from, int to, char[] target, int at) {
    if (source instanceof String string) {
      string.getChars(from, to, target, at);
    } else if (source instanceof StringBuilder builder) {
      builder.getChars(from, to, target, at);
    } else if (source instanceof char[] array) {
      System.arraycopy(array, from, target, at, to - from);
    } else {
      for (int i = from; i < to; i++) {
        target[at + i - from] = Chars.at(source, i);
      }
    }
  }
}
