package dev.reform.borrow;

import static dev.reform.borrow.Texts.toStrings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.iter.Items;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StrTest {
  @Provide
  Arbitrary<String> texts() {
    return Texts.strings(12);
  }

  @Provide
  Arbitrary<String> needles() {
    return Texts.strings(2);
  }

  @Property(seed = "1")
  void standsForItsString(@ForAll("texts") String text, @ForAll("needles") String tail) {
    for (Str view : Texts.views(text)) {
      for (String key : List.of(tail, text + tail, text.substring(0, text.length() / 2) + tail)) {
        Agreement.asKey(text, view, key);
        assertEquals(text.equals(key), view.equals(Str.of(key)));
        assertEquals(text.equals(key), view.contentEquals(CharBuffer.wrap(key)));
        assertEquals(text.compareTo(key), view.compareTo(Str.of(key)));
      }
      assertEquals(text.hashCode(), view.hashCode());
      assertEquals(text.isEmpty(), view.isEmpty());
      assertFalse(view.matches(null));
      assertArrayEquals(text.codePoints().toArray(), view.codePoints().toArray());
    }
  }

  @Property(seed = "2")
  void searchesAsString(@ForAll("texts") String text, @ForAll("needles") String needle) {
    for (Str view : Texts.views(text)) {
      assertEquals(text.startsWith(needle), view.startsWith(needle));
      assertEquals(text.endsWith(needle), view.endsWith(needle));
      assertEquals(text.contains(needle), view.contains(needle));
      assertEquals(index(text.indexOf(needle)), view.find(needle));
      assertEquals(index(text.lastIndexOf(needle)), view.rfind(needle));
      assertEquals(around(text, needle, text.indexOf(needle)), view.splitOnce(needle));
      assertEquals(around(text, needle, text.lastIndexOf(needle)), view.rsplitOnce(needle));
      assertEquals(
          Option.some(text).filter(t -> t.startsWith(needle)),
          view.stripPrefix(needle).map(rest -> needle + rest));
      assertEquals(
          Option.some(text).filter(t -> t.endsWith(needle)),
          view.stripSuffix(needle).map(rest -> rest + needle));
      for (int codePoint : (needle + text).codePoints().limit(4).toArray()) {
        String one = Character.toString(codePoint);
        assertEquals(index(text.indexOf(one)), view.find(codePoint));
        assertEquals(text.contains(one), view.contains(codePoint));
        assertEquals(around(text, one, text.indexOf(one)), view.splitOnce(codePoint));
        assertEquals(index(text.lastIndexOf(one)), view.rfind(codePoint));
        assertEquals(around(text, one, text.lastIndexOf(one)), view.rsplitOnce(codePoint));
      }
    }
  }

  @Property(seed = "3")
  void cutsAsString(@ForAll("texts") String text, @ForAll("needles") String separator) {
    List<String> words =
        Arrays.stream(text.split("\\p{javaWhitespace}", -1)).filter(w -> !w.isEmpty()).toList();
    for (Str view : Texts.views(text)) {
      assertEquals(text.trim(), view.trim().toString());
      assertEquals(text.strip(), view.strip().toString());
      assertEquals(text.lines().toList(), toStrings(view.lines()));
      assertEquals(words, toStrings(view.splitWhitespace()));
      assertEquals(List.of(text.split(" ", -1)), toStrings(view.split(' ')));
      if (!separator.isEmpty()) {
        assertEquals(text.replace(separator, "|"), String.join("|", view.split(separator)));
      }
    }
  }

  @Property(seed = "4")
  void indexesStayInsideTheView(
      @ForAll("texts") String text,
      @ForAll @IntRange(min = -1, max = 9) int from,
      @ForAll @IntRange(min = -1, max = 14) int to) {
    for (Str view : Texts.views(text)) {
      if (from >= 0 && from < text.length()) {
        assertEquals(Option.some(text.charAt(from)), view.get(from));
        assertEquals(text.charAt(from), view.charAt(from));
      } else {
        assertTrue(view.get(from).isNone());
        assertThrows(IndexOutOfBoundsException.class, () -> view.charAt(from));
      }
      if (0 <= from && from <= to && to <= text.length()) {
        assertEquals(text.substring(from, to), view.slice(from, to).unwrap().toString());
        assertEquals(text.substring(from, to), view.subSequence(from, to).toString());
      } else {
        assertTrue(view.slice(from, to).isNone());
        assertThrows(IndexOutOfBoundsException.class, () -> Str.of(view, from, to));
        assertThrows(IndexOutOfBoundsException.class, () -> Str.of(text, from, to));
        assertThrows(IndexOutOfBoundsException.class, () -> Str.of(text.toCharArray(), from, to));
      }
    }
  }

  @Test
  void aWholeStringIsItsOwnCopy() {
    String text = "whole";
    assertSame(text, Str.of(text).trim().toOwned());
  }

  @Test
  void showsWhatTheOwnerWritesButItsCopyDoesNot() {
    char[] chars = "cat".toCharArray();
    Str view = Str.of(chars);
    String copy = view.toOwned();
    Agreement.asKey("cat", view, "bat");
    chars[0] = 'b';
    Agreement.asKey("bat", view, "cat");
    assertEquals("cat", copy);
  }

  @Test
  void keepsItsBoundsWhenTheSourceChangesLength() {
    StringBuilder source = new StringBuilder("cat");
    Str view = Str.of(source);
    source.append("s");
    assertEquals("cat", view.toString());
    source.setLength(2);
    assertThrows(IndexOutOfBoundsException.class, view::keyHash);
    assertThrows(IndexOutOfBoundsException.class, view::toOwned);
  }

  @Test
  void refusesASeparatorThatIsNone() {
    Str text = Str.of("a");
    assertThrows(IllegalArgumentException.class, () -> text.split(""));
    assertThrows(IllegalArgumentException.class, () -> text.split(-1));
    assertThrows(IllegalArgumentException.class, () -> text.find(0x110000));
    assertThrows(IllegalArgumentException.class, () -> text.rfind(-1));
  }

  @Test
  void piecesEndAndIgnoreLaterChangesToTheSeparator() {
    StringBuilder separator = new StringBuilder(",");
    Items<Str> pieces = Str.of("a,b").split(separator);
    separator.setLength(0);
    assertEquals(1, pieces.sizeHint());
    assertEquals(List.of("a", "b"), toStrings(pieces));
    assertEquals(0, pieces.sizeHint());
    assertThrows(NoSuchElementException.class, pieces::next);
  }

  private static Option<Integer> index(int found) {
    return Option.when(found >= 0, found);
  }

  private static Option<Pair<Str, Str>> around(String text, String separator, int found) {
    return index(found)
        .map(
            at ->
                new Pair<>(
                    Str.of(text.substring(0, at)),
                    Str.of(text.substring(at + separator.length()))));
  }
}
