package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.core.iter.Items;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Awkward texts, and views of them over every kind of source. */
final class Texts {
  /** Few enough that random texts often share a start or contain one another. */
  private static final int[] AWKWARD = {
    0, '\t', '\n', '\r', ' ', ',', '?', 'a', 'b', 'A', 'I', 0x7F, 0x80, 0xA0, 0xDF, 0xE9, 0x130,
    0x131, 0x1C5, 0x307, 0x3A3, 0x3C2, 0x7FF, 0x800, 0x2003, 0xD7FF, 0xD83D, 0xDE00, 0xE000, 0xFB01,
    0xFFFD, 0xFFFF, 0x10400, 0x10428, 0x1F600, 0x1F601, 0x10FFFF
  };

  /** The bytes on either side of each boundary in UTF-8's table. */
  static final byte[] EDGE_BYTES =
      bytes(
          0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED,
          0xEF, 0xF0, 0xF1, 0xF4, 0xF5, 0xFF);

  private Texts() {}

  static Arbitrary<String> strings(int maxCodePoints) {
    Arbitrary<Integer> awkward =
        Arbitraries.integers().between(0, AWKWARD.length - 1).map(i -> AWKWARD[i]);
    Arbitrary<Integer> plain = Arbitraries.of((int) 'a', (int) 'b', (int) 'A', (int) ' ');
    return Arbitraries.oneOf(join(awkward, maxCodePoints), join(plain, maxCodePoints));
  }

  private static Arbitrary<String> join(Arbitrary<Integer> codePoints, int max) {
    return codePoints.array(int[].class).ofMaxSize(max).map(all -> new String(all, 0, all.length));
  }

  /** Runs of well-formed UTF-8 mixed with bytes that seldom are. */
  static Arbitrary<byte[]> utf8() {
    Arbitrary<byte[]> sound = strings(5).map(text -> text.getBytes(UTF_8));
    Arbitrary<byte[]> edgy =
        Arbitraries.integers()
            .between(0, EDGE_BYTES.length - 1)
            .map(i -> EDGE_BYTES[i])
            .array(byte[].class)
            .ofMaxSize(4);
    return Arbitraries.oneOf(sound, sound, edgy).list().ofMaxSize(5).map(Texts::concat);
  }

  /** Numbers at and around the limits, and near misses. */
  static Arbitrary<String> numbers() {
    Arbitrary<String> limits =
        Arbitraries.of(
            "2147483647",
            "2147483648",
            "2147483649",
            "999999999999999999",
            "9223372036854775807",
            "9223372036854775808",
            "9223372036854775809",
            "18446744073709551617");
    Arbitrary<String> digits = Arbitraries.strings().numeric().ofMaxLength(21);
    Arbitrary<String> junk = Arbitraries.strings().withChars("019+-/: _٣７").ofMaxLength(4);
    return Arbitraries.of("", "-", "+", "-000")
        .flatMap(sign -> Arbitraries.oneOf(limits, digits, junk).map(rest -> sign + rest));
  }

  /** Views of {@code text}, most between surrogates that would pair up with its ends. */
  @SuppressWarnings("UnnecessaryStringBuilder") // It is one of the kinds of source.
  static List<Str> views(String text) {
    String padded = "x" + (char) 0xD83D + text + (char) 0xDE00 + "a";
    int to = 2 + text.length();
    return List.of(
        Str.of(text),
        Str.of(text.toCharArray()),
        Str.of(padded, 2, to),
        Str.of(padded.toCharArray(), 2, to),
        Str.of(new StringBuilder(padded), 2, to),
        Str.of(CharBuffer.wrap(padded, 1, to + 1), 1, to - 1),
        Str.of(Str.of(padded, 1, to + 1), 1, to - 1));
  }

  /** Views of {@code bytes}, most between bytes that would join its first and last sequences. */
  static List<Utf8> views(byte[] bytes) {
    byte[] before = bytes('p', 'a', 'd', 'd', 'i', 'n', 'g', 0xF1);
    byte[] padded = concat(List.of(before, bytes, bytes(0x80, 0x80, 0x80), before));
    int from = before.length;
    int to = from + bytes.length;
    return List.of(
        Utf8.of(bytes),
        Utf8.of(padded, from, to),
        Utf8.of(ByteBuffer.wrap(padded).slice(1, to).limit(to - 1).position(from - 1)),
        Utf8.of(ByteBuffer.wrap(padded, from, bytes.length).asReadOnlyBuffer()),
        Utf8.of(ByteBuffer.wrap(padded).asReadOnlyBuffer()).slice(from, to).unwrap());
  }

  static boolean splitsPair(String text, int index) {
    return index > 0 && index < text.length() && text.codePointAt(index - 1) > Character.MAX_VALUE;
  }

  /** Tells whether {@code part} stands at {@code index} in whole code points. */
  static boolean occursAt(String text, int index, String part) {
    return text.startsWith(part, index)
        && !splitsPair(text, index)
        && !splitsPair(text, index + part.length());
  }

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  static List<String> toStrings(Items<?> pieces) {
    return pieces.stream().map(Object::toString).toList();
  }

  private static byte[] concat(List<byte[]> parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    parts.forEach(all::writeBytes);
    return all.toByteArray();
  }
}
