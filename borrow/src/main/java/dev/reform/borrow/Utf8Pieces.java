package dev.reform.borrow;

import dev.reform.core.iter.Items;

/** The ways to cut up a {@link Utf8}. */
final class Utf8Pieces {
  private Utf8Pieces() {}

  static Items<Utf8> split(Object source, int from, int to, String separator) {
    return new Pieces<>(from) {
      @Override
      int endOfPiece(int start) {
        int found = Bytes.indexOf(source, start, to, separator);
        return found == Bytes.NOT_FOUND ? to : found;
      }

      @Override
      int startAfter(int end) {
        int start = Bytes.afterPrefix(source, end, to, separator);
        return start == Bytes.NOT_FOUND ? DONE : start;
      }

      @Override
      Utf8 piece(int start, int end) {
        return new Utf8(source, start, end);
      }
    };
  }

  static Items<Utf8> lines(Object source, int from, int to) {
    return new Pieces.Lines<>(from, to) {
      @Override
      int unitAt(int index) {
        return Bytes.at(source, index);
      }

      @Override
      Utf8 piece(int start, int end) {
        return new Utf8(source, start, end);
      }
    };
  }
}
