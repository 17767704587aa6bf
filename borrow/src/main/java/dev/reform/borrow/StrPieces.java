package dev.reform.borrow;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;

import dev.reform.borrow.read.CharSearch;
import dev.reform.borrow.read.Chars;
import dev.reform.borrow.read.Chars.Blank;
import dev.reform.core.iter.Items;

/** The ways to cut up a {@link Str}. */
final class StrPieces {
  private StrPieces() {}

  static Pieces<Str> split(Object source, int from, int to, String separator) {
    return new Pieces<>(from) {
      @Override
      int endOfPiece(int start) {
        int found = CharSearch.first(source, start, to, separator);
        return found == NOT_FOUND ? to : found;
      }

      @Override
      int startAfter(int end) {
        return end == to ? DONE : end + separator.length();
      }

      @Override
      Str piece(int start, int end) {
        return new Str(source, start, end);
      }
    };
  }

  static Items<Str> words(Object source, int from, int to) {
    return new Pieces<>(startOfWord(source, from, to)) {
      @Override
      int endOfPiece(int start) {
        int end = start + 1;
        while (end < to && !Blank.WHITESPACE.covers(Chars.at(source, end))) {
          end++;
        }
        return end;
      }

      @Override
      int startAfter(int end) {
        return startOfWord(source, end, to);
      }

      @Override
      Str piece(int start, int end) {
        return new Str(source, start, end);
      }
    };
  }

  static Items<Str> lines(Object source, int from, int to) {
    return new Pieces.Lines<>(from, to) {
      @Override
      int endOfPiece(int start) {
        for (int i = start; i < to; i++) {
          char c = Chars.at(source, i);
          if (c == '\n' || c == '\r') {
            return i;
          }
        }
        return to;
      }

      @Override
      int unitAt(int index) {
        return Chars.at(source, index);
      }

      @Override
      Str piece(int start, int end) {
        return new Str(source, start, end);
      }
    };
  }

  private static int startOfWord(Object source, int from, int to) {
    int start = Chars.skipLeading(source, from, to, Blank.WHITESPACE);
    return start < to ? start : Pieces.DONE;
  }
}
