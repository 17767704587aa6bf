package dev.reform.borrow;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;

import dev.reform.borrow.read.ByteSearch;
import dev.reform.borrow.read.Bytes;
import dev.reform.borrow.read.Chars;
import dev.reform.borrow.read.Chars.Blank;
import dev.reform.borrow.read.Utf8Decoder;
import dev.reform.core.iter.Items;

/** The ways to cut up a {@link Utf8}. */
final class Utf8Pieces {
  private Utf8Pieces() {}

  static Pieces<Utf8> split(Object source, int from, int to, String separator) {
    return new Pieces<>(from) {
      @Override
      int endOfPiece(int start) {
        int found = ByteSearch.first(source, start, to, separator);
        return found == NOT_FOUND ? to : found;
      }

      @Override
      int startAfter(int end) {
        int start = Bytes.afterPrefix(source, end, to, separator);
        return start == NOT_FOUND ? DONE : start;
      }

      @Override
      Utf8 piece(int start, int end) {
        return new Utf8(source, start, end);
      }
    };
  }

  static Pieces<Utf8> split(Object source, int from, int to, int codePoint) {
    return Chars.checkCodePoint(codePoint) < 0x80
        ? splitAtAscii(source, from, to, (byte) codePoint)
        : split(source, from, to, Character.toString(codePoint));
  }

  private static Pieces<Utf8> splitAtAscii(Object source, int from, int to, byte ascii) {
    return new Pieces<>(from) {
      @Override
      int endOfPiece(int start) {
        int found = ByteSearch.either(source, start, to, ascii, ascii);
        return found == NOT_FOUND ? to : found;
      }

      @Override
      int startAfter(int end) {
        return end == to ? DONE : end + 1;
      }

      @Override
      Utf8 piece(int start, int end) {
        return new Utf8(source, start, end);
      }
    };
  }

  static Items<Utf8> words(Object source, int from, int to) {
    return new Pieces<>(startOfWord(source, from, to)) {
      @Override
      int endOfPiece(int start) {
        int end = start;
        while (end < to) {
          int step = Utf8Decoder.first(source, end, to);
          if (Blank.WHITESPACE.covers(Utf8Decoder.codePoint(step))) {
            break;
          }
          end += Utf8Decoder.width(step);
        }
        return end;
      }

      @Override
      int startAfter(int end) {
        return startOfWord(source, end, to);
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
      int endOfPiece(int start) {
        int found = ByteSearch.either(source, start, to, (byte) '\n', (byte) '\r');
        return found == NOT_FOUND ? to : found;
      }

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

  private static int startOfWord(Object source, int from, int to) {
    int start = Bytes.skipLeading(source, from, to, Blank.WHITESPACE);
    return start < to ? start : Pieces.DONE;
  }
}
