package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;

/**
 * Adds a range of {@link Chars} to a sink, which is a {@link Draft} or an {@link Appendable}. Like
 * a source, a sink has no wrapper, so writing to it allocates none.
 */
final class Sinks {
  private Sinks() {}

  static void append(Object sink, Object source, int from, int to) throws IOException {
    if (sink instanceof Draft draft) {
      draft.append(source, from, to);
    } else if (sink instanceof StringBuilder builder) {
      toBuilder(builder, source, from, to);
    } else if (sink instanceof Writer writer) {
      toWriter(writer, source, from, to);
    } else if (from < to) {
      CharSequence text =
          source instanceof char[] array ? CharBuffer.wrap(array) : (CharSequence) source;
      ((Appendable) sink).append(text, from, to);
    }
  }

  private static void toBuilder(StringBuilder builder, Object source, int from, int to) {
    if (source instanceof char[] array) {
      builder.append(array, from, to - from);
    } else if (source instanceof String whole && from == 0 && to == whole.length()) {
      builder.append(whole);
    } else {
      builder.append((CharSequence) source, from, to);
    }
  }

  /** Avoids a Writer's {@code append}, which would make a String of the range. */
  private static void toWriter(Writer writer, Object source, int from, int to) throws IOException {
    for (int i = from; i < to; ) {
      int length = Math.min(to - i, Draft.LARGEST_KEPT / 2);
      if (source instanceof String text) {
        writer.write(text, i, length);
      } else {
        Draft piece = new Draft(length);
        piece.append(source, i, i + length);
        piece.finishInto(writer);
      }
      i += length;
    }
  }
}
