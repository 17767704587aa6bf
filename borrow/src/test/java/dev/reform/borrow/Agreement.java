package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import dev.reform.core.Result;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Locale;
import java.util.Map;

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
    Option<Integer> asInt = Result.catching(() -> Integer.parseInt(text)).getOk();
    Option<Long> asLong = Result.catching(() -> Long.parseLong(text)).getOk();
    Str chars = Str.of("1" + text + "1", 1, text.length() + 1);
    assertEquals(asInt, view.parseInt().getOk(), text);
    assertEquals(asInt, chars.parseInt().getOk(), text);
    assertEquals(asLong, view.parseLong().getOk(), text);
    assertEquals(asLong, chars.parseLong().getOk(), text);
    // Double's equals tells the two zeros apart, and takes NaN for NaN.
    Option<Double> asDouble = Result.catching(() -> Double.parseDouble(text)).getOk();
    assertEquals(asDouble, view.parseDouble().getOk(), text);
    assertEquals(asDouble, chars.parseDouble().getOk(), text);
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
