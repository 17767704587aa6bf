package dev.reform.borrow;

import static dev.reform.borrow.Texts.bytes;
import static dev.reform.borrow.Texts.toStrings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Utf8Test {
  @Provide
  Arbitrary<byte[]> inputs() {
    return Texts.utf8();
  }

  @Provide
  Arbitrary<String> tails() {
    return Texts.strings(2);
  }

  @Property(seed = "1")
  void standsForItsString(@ForAll("inputs") byte[] bytes, @ForAll("tails") String tail) {
    String text = new String(bytes, UTF_8);
    for (Utf8 view : Texts.views(bytes)) {
      Agreement.asDecoder(bytes, view);
      for (int shared = 0; shared <= text.length(); shared++) {
        Agreement.asKey(text, view, text.substring(0, shared) + tail);
      }
      assertEquals(text.hashCode(), view.hashCode());
      assertFalse(view.matches(null));
    }
  }

  @Property(seed = "2")
  void viewsCompareAsTheirStrings(@ForAll("inputs") byte[] bytes, @ForAll("tails") String tail) {
    String text = new String(bytes, UTF_8);
    for (int shared = 0; shared <= text.length(); shared++) {
      Utf8 other = Utf8.of((text.substring(0, shared) + tail).getBytes(UTF_8));
      int expected = Integer.signum(text.compareTo(other.toString()));
      assertEquals(expected, Integer.signum(Utf8.of(bytes).compareTo(other)));
      assertEquals(-expected, Integer.signum(other.compareTo(Utf8.of(bytes))));
      assertEquals(expected == 0, Utf8.of(bytes).equals(other));
    }
  }

  @Property(seed = "3", tries = 500)
  void searchesAndCutsAsString(@ForAll("inputs") byte[] bytes, @ForAll("tails") String tail) {
    String text = new String(bytes, UTF_8);
    String needle = new String(tail.getBytes(UTF_8), UTF_8); // Without lone surrogates.
    for (Utf8 view : Texts.views(bytes)) {
      assertEquals(text.trim(), view.trim().toString());
      assertEquals(text.strip(), view.strip().toString());
      assertEquals(toStrings(Str.of(text).splitWhitespace()), toStrings(view.splitWhitespace()));
      assertEquals(text.equals(needle), view.contentEquals(needle));
      assertEquals(text.lines().toList(), toStrings(view.lines()));
      assertEquals(text.startsWith(needle), view.startsWith(needle));
      assertEquals(text.endsWith(needle), view.endsWith(needle));
      assertEquals(text.contains(needle), view.contains(needle));
      assertEquals(text.startsWith(needle), view.stripPrefix(needle).isSome());
      assertEquals(text.endsWith(needle), view.stripSuffix(needle).isSome());
      view.stripPrefix(needle).ifSome(rest -> assertEquals(text, needle + rest));
      view.stripSuffix(needle).ifSome(rest -> assertEquals(text, rest + needle));
      checkCut(text, needle, text.indexOf(needle), view.find(needle), view.splitOnce(needle));
      checkCut(text, needle, text.lastIndexOf(needle), view.rfind(needle), view.rsplitOnce(needle));
      if (!needle.isEmpty()) {
        assertEquals(List.of(text.split(Pattern.quote(needle), -1)), toStrings(view.split(needle)));
      }
      for (int codePoint : (needle + text).codePoints().limit(4).toArray()) {
        String one = Character.toString(codePoint);
        assertEquals(text.contains(one), view.contains(codePoint));
        checkCut(text, one, text.indexOf(one), view.find(codePoint), view.splitOnce(codePoint));
        checkCut(
            text, one, text.lastIndexOf(one), view.rfind(codePoint), view.rsplitOnce(codePoint));
        assertEquals(List.of(text.split(Pattern.quote(one), -1)), toStrings(view.split(codePoint)));
      }
    }
  }

  private static void checkCut(
      String text, String needle, int at, Option<Integer> found, Option<Pair<Utf8, Utf8>> halves) {
    assertEquals(at >= 0, halves.isSome());
    assertEquals(halves.map(pair -> pair.first().len()), found);
    for (Pair<Utf8, Utf8> pair : halves) {
      assertEquals(text.substring(0, at), pair.first().toString());
      assertEquals(text.substring(at + needle.length()), pair.second().toString());
    }
  }

  @Property(seed = "4")
  void indexesStayInsideTheView(
      @ForAll("inputs") byte[] bytes,
      @ForAll @IntRange(min = -1, max = 9) int from,
      @ForAll @IntRange(min = -1, max = 20) int to) {
    for (Utf8 view : Texts.views(bytes)) {
      boolean inside = from >= 0 && from < bytes.length;
      assertEquals(inside ? Option.some(bytes[from]) : Option.none(), view.get(from));
      if (0 <= from && from <= to && to <= bytes.length) {
        Agreement.asKey(
            new String(bytes, from, to - from, UTF_8), view.slice(from, to).unwrap(), "");
      } else {
        assertTrue(view.slice(from, to).isNone());
        assertThrows(IndexOutOfBoundsException.class, () -> Utf8.of(bytes, from, to));
      }
    }
  }

  @Test
  void hasEveryVerbOfStr() throws NoSuchMethodException {
    for (Method verb : Str.class.getMethods()) {
      boolean byChar =
          Set.of("length", "charAt", "chars", "getChars", "subSequence").contains(verb.getName());
      if (!byChar && !Modifier.isStatic(verb.getModifiers())) {
        Class<?>[] parameters =
            Arrays.stream(verb.getParameterTypes())
                .map(type -> type == Str.class ? Utf8.class : type)
                .toArray(Class<?>[]::new);
        assertEquals(verb.getName(), Utf8.class.getMethod(verb.getName(), parameters).getName());
      }
    }
  }

  @Test
  void stripLeavesWhatStringLeaves() {
    for (String blank :
        List.of("\u00A0", "\u0085", "\u2007", "\u202F", "\u2003", "\u3000", "\37")) {
      String text = blank + "a" + blank;
      assertEquals(text.strip(), Utf8.of(text.getBytes(UTF_8)).strip().toString());
      assertEquals(text.strip(), Str.of(text).strip().toString());
      assertEquals(text.strip(), CowStr.borrowed(text).strip().toString());
    }
  }

  @Test
  void decodesEverySequenceOfEdgeBytesAsTheJdk() {
    checkAllExtensions(new byte[0], 4);
  }

  private static void checkAllExtensions(byte[] start, int more) {
    Agreement.asDecoder(start, Utf8.of(start));
    if (more > 0) {
      byte[] longer = Arrays.copyOf(start, start.length + 1);
      for (byte edge : Texts.EDGE_BYTES) {
        longer[start.length] = edge;
        checkAllExtensions(longer, more - 1);
      }
    }
  }

  @Test
  void seesEachByteOfAsciiThatIsReadAWordAtATime() {
    for (int len = 0; len <= 26; len++) {
      String key = "~\177abcdefghijklmnopqrstuvwx".substring(0, len);
      for (int at = 0; at < len; at++) {
        for (byte odd : bytes(0x00, 0x7F, 0xE9)) {
          byte[] bytes = key.getBytes(UTF_8);
          bytes[at] = odd;
          for (Utf8 view : Texts.views(bytes)) {
            Agreement.asDecoder(bytes, view);
            Agreement.asKey(new String(bytes, UTF_8), view, key);
          }
        }
      }
    }
  }

  @Test
  void ordersByCharsAndNotByBytes() {
    Utf8 grin = Utf8.of("😀".getBytes(UTF_8));
    assertTrue(grin.compareToKey(String.valueOf((char) 0xFFFD)) < 0);
    assertTrue(Utf8.of(bytes('a')).compareToKey("a\0") < 0);
    assertFalse(Utf8.of(bytes('?')).matches(String.valueOf((char) 0xD800)));
    assertFalse(grin.contains(0xD83D));
  }

  @Test
  void reportsTheFirstBadByteFromTheStartOfTheView() {
    assertEquals(Result.err(1), Utf8.of(bytes(0xFF, 'a', 0xC0, 0x80), 1, 4).validate());
    assertTrue(Utf8.of(bytes(0xEF, 0xBF, 0xBD)).validate().isOk());
  }

  @Test
  void leavesABufferAloneAndIgnoresItsLaterMoves() {
    for (ByteBuffer buffer : List.of(ByteBuffer.allocate(16), ByteBuffer.allocateDirect(16))) {
      buffer.put("a café!".getBytes(UTF_8)).limit(7).position(2);
      Utf8 view = Utf8.of(buffer);
      Agreement.asKey("café", view, "cafe");
      assertEquals(2, buffer.position());
      assertEquals(ByteOrder.BIG_ENDIAN, buffer.order());
      buffer.put(2, (byte) 'C').limit(0);
      Agreement.asKey("Café", view, "café");
    }
  }

  @Test
  void readsAMappedFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("lines"), "один\r\n42\n");
    try (FileChannel channel = FileChannel.open(file)) {
      Utf8 view = Utf8.of(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
      Agreement.asKey("один", view.lines().next(), "два");
      assertEquals(Result.ok(42), view.lines().last().unwrap().parseInt());
    }
  }

  @Test
  void refusesASeparatorThatIsNone() {
    Utf8 text = Utf8.of(bytes(0xFF));
    assertThrows(IllegalArgumentException.class, () -> text.split(""));
    assertThrows(IllegalArgumentException.class, () -> text.split(-1));
    assertThrows(IllegalArgumentException.class, () -> text.find(-1));
    assertThrows(IllegalArgumentException.class, () -> text.rfind(-1));
  }
}
