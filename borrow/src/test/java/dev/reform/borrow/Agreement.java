package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Result;
import dev.reform.core.iter.Items;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks of a view against the JDK, shared by the properties and the fuzz targets. */
final class Agreement {
  private Agreement() {}

  /** Checks that {@code view} stands for {@code text}, and treats {@code key} as the text does. */
  static void asKey(String text, OrderedBorrow<String> view, String key) {
    assertEquals(text, view.toOwned());
    assertEquals(text.hashCode(), view.keyHash());
    assertTrue(view.matches(text));
    assertEquals(0, view.compareToKey(text));
    assertEquals(text.equals(key), view.matches(key));
    assertEquals(Integer.signum(text.compareTo(key)), Integer.signum(view.compareToKey(key)));
  }

  /** Checks decoding, from both ends, and validation. */
  static void asDecoder(byte[] bytes, Utf8 view) {
    String text = new String(bytes, UTF_8);
    asKey(text, view, "");
    assertTrue(view.contentEquals(text));
    assertArrayEquals(text.codePoints().toArray(), view.codePoints().toArray());
    assertTrue(view.stripPrefix(text).unwrap().isEmpty());
    assertTrue(view.stripSuffix(text).unwrap().isEmpty());

    ByteBuffer input = ByteBuffer.wrap(bytes);
    boolean malformed =
        UTF_8.newDecoder().decode(input, CharBuffer.allocate(bytes.length), true).isError();
    assertEquals(malformed ? Result.err(input.position()) : Result.ok(view), view.validate());
  }

  /** Checks the parsers of both a Utf8 and a Str. */
  static void asNumber(Utf8 view) {
    String text = view.toOwned();
    Str chars = Str.of("1" + text + "1", 1, text.length() + 1);
    asParsed(text, Integer::valueOf, view.parseInt(), chars.parseInt());
    asParsed(text, Long::valueOf, view.parseLong(), chars.parseLong());
    // Double's equals tells the two zeros apart, and takes NaN for NaN.
    asParsed(text, Double::valueOf, view.parseDouble(), chars.parseDouble());
  }

  private static void asParsed(
      String text, Function<String, Number> parser, Result<?, ?>... results) {
    Result<Number, String> expected =
        Result.catching(() -> parser.apply(text)).mapErr(Object::toString);
    for (Result<?, ?> result : results) {
      assertEquals(expected, result.mapErr(Object::toString), text);
    }
  }

  /** Checks the lines of a stream that hands over {@code bytes} in reads of the given sizes. */
  static void asLines(byte[] bytes, int limit, int... sizes) {
    // With a char for each byte, lengths count bytes, and malformed ones are compared as they are.
    String text = new String(bytes, ISO_8859_1);
    Items<Utf8> reader = Utf8.readLines(new Trickle(bytes, sizes), limit);
    if (Stream.of("þÿ", "ÿþ", "\0\0þÿ").anyMatch(text::startsWith)) {
      String message = assertThrows(UncheckedIOException.class, reader::hasNext).getMessage();
      assertTrue(message.contains("byte-order mark"), message);
      return;
    }
    List<String> all = text.substring(text.startsWith("ï»¿") ? 3 : 0).lines().toList();
    List<String> expected = all.stream().takeWhile(line -> line.length() <= limit).toList();
    List<Utf8> kept = reader.take(expected.size()).toList();
    if (expected.size() == all.size()) {
      assertFalse(reader.hasNext());
    } else {
      String message = assertThrows(UncheckedIOException.class, reader::hasNext).getMessage();
      assertTrue(message.startsWith("Line " + (expected.size() + 1) + " "), message);
    }
    assertEquals(
        expected, kept.stream().map(line -> new String(line.toBytes(), ISO_8859_1)).toList());
  }

  /** Checks both case mappings, and the lower-case keys of a Str and a Utf8. */
  static void asLetters(String text, String key) {
    String lower = text.toLowerCase(Locale.ROOT);
    assertEquals(lower, CowStr.borrowed(text).toLowerCase().intoOwned(), text);
    assertEquals(text.toUpperCase(Locale.ROOT), CowStr.borrowed(text).toUpperCase().intoOwned());
    asKey(lower, Str.of("A" + text + "A", 1, text.length() + 1).asLowerCase(), key);
    Utf8 bytes = Utf8.of(text.getBytes(UTF_8));
    asKey(bytes.toOwned().toLowerCase(Locale.ROOT), bytes.asLowerCase(), key);
  }

  /** Checks a Replacer against {@link #replaced}, over every kind of source. */
  static void asReplacer(String text, Map<String, String> pairs) {
    Replacer replacer = Replacer.from(pairs);
    String expected = replaced(text, pairs);
    assertEquals(expected, replacer.apply(text));
    for (Str view : Texts.views(text)) {
      assertEquals(expected, replacer.apply(view));
      for (Appendable out : List.of(new StringBuilder(), new StringWriter(), CowStr.owned(""))) {
        try {
          replacer.applyTo(view, out.append('>'));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        assertEquals(">" + expected, out.toString());
      }
    }
    if (pairs.keySet().stream().noneMatch(text::contains)) {
      assertSame(text, replacer.apply(text));
    }
  }

  /** What a Replacer means: try every target at every position. */
  static String replaced(String text, Map<String, String> pairs) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      String longest = "";
      for (String target : pairs.keySet()) {
        if (target.length() > longest.length() && Texts.occursAt(text, i, target)) {
          longest = target;
        }
      }
      result.append(longest.isEmpty() ? text.substring(i, i + 1) : pairs.get(longest));
      i += Math.max(longest.length(), 1);
    }
    return result.toString();
  }
}
