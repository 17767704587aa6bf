package dev.reform.borrow;

import dev.reform.core.iter.Items;
import java.util.NoSuchElementException;

/** Cuts a text into pieces, lazily. A subclass says where each piece ends and the next starts. */
abstract class Pieces<T> implements Items<T> {
  /** In place of a start: there is no further piece. */
  static final int DONE = -1;

  private int start;

  Pieces(int firstStart) {
    start = firstStart;
  }

  /** Returns a copy of {@code separator} that cannot change during the iteration. */
  static String separator(CharSequence separator) {
    if (separator.isEmpty()) {
      throw new IllegalArgumentException("The separator is empty");
    }
    return separator.toString();
  }

  /** Returns the end of the piece that starts at {@code start}. */
  abstract int endOfPiece(int start);

  /** Returns the start of the piece after the one that ends at {@code end}, or {@link #DONE}. */
  abstract int startAfter(int end);

  abstract T piece(int start, int end);

  /** Returns at most {@code most} of these pieces, of which the last runs on to {@code to}. */
  final Items<T> atMost(int most, int to) {
    if (most <= 0) {
      throw new IllegalArgumentException("most is not positive: " + most);
    }
    Pieces<T> all = this;
    return new Pieces<>(start) {
      private int left = most;

      @Override
      int endOfPiece(int start) {
        return --left == 0 ? to : all.endOfPiece(start);
      }

      @Override
      int startAfter(int end) {
        return all.startAfter(end);
      }

      @Override
      T piece(int start, int end) {
        return all.piece(start, end);
      }
    };
  }

  @Override
  public final boolean hasNext() {
    return start != DONE;
  }

  @Override
  public final T next() {
    if (start == DONE) {
      throw new NoSuchElementException("The text has no further piece");
    }
    int end = endOfPiece(start);
    T piece = piece(start, end);
    start = startAfter(end);
    return piece;
  }

  @Override
  public final int sizeHint() {
    return hasNext() ? 1 : 0;
  }

  /** The lines of a text whose units, chars or bytes, hold CR and LF as themselves. */
  abstract static class Lines<T> extends Pieces<T> {
    private final int limit;

    Lines(int from, int to) {
      super(from < to ? from : DONE);
      limit = to;
    }

    abstract int unitAt(int index);

    @Override
    final int startAfter(int end) {
      boolean crLf = limit - end >= 2 && unitAt(end) == '\r' && unitAt(end + 1) == '\n';
      int width = crLf ? 2 : 1;
      return limit - end > width ? end + width : DONE;
    }
  }
}
