package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import dev.reform.core.Result;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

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
  }
}
