package dev.reform.borrow;

import static dev.reform.borrow.Texts.toStrings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.core.Option;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Searches from an index, limited splits, one-sided strips and caseless equality, as String's. */
class CuttingTest {
  @Provide
  Arbitrary<String> texts() {
    return Texts.strings(10);
  }

  @Provide
  Arbitrary<byte[]> bytes() {
    return Texts.utf8();
  }

  @Provide
  Arbitrary<String> needles() {
    return Arbitraries.of("", "a", "b", " ", "ab", "aa", "é", "\uFFFD", "😀");
  }

  @Property(seed = "1", tries = 500)
  void strFindsFromAnIndex(@ForAll("texts") String text, @ForAll("needles") String needle) {
    for (Str view : Texts.views(text)) {
      for (int from = -1; from <= text.length() + 1; from++) {
        int found = text.indexOf(needle, from);
        assertEquals(Option.when(found >= 0, found), view.find(needle, from));
        if (isOneCodePoint(needle)) {
          assertEquals(Option.when(found >= 0, found), view.find(needle.codePointAt(0), from));
        }
      }
    }
  }

  @Property(seed = "2", tries = 500)
  void utf8FindsFromAnIndex(@ForAll("bytes") byte[] bytes, @ForAll("needles") String needle) {
    for (Utf8 view : Texts.views(bytes)) {
      Option<Integer> expected = Option.none();
      for (int from = bytes.length; from >= 0; from--) {
        String rest = new String(bytes, from, bytes.length - from, UTF_8);
        boolean boundary = view.matches(new String(bytes, 0, from, UTF_8) + rest);
        expected = boundary && rest.startsWith(needle) ? Option.some(from) : expected;
        assertEquals(expected, view.find(needle, from));
        if (isOneCodePoint(needle)) {
          assertEquals(expected, view.find(needle.codePointAt(0), from));
        }
      }
      assertEquals(expected, view.find(needle, Integer.MIN_VALUE));
      assertEquals(
          Option.when(needle.isEmpty(), bytes.length), view.find(needle, Integer.MAX_VALUE));
    }
  }

  @Property(seed = "3", tries = 500)
  void splitsAndStrips(
      @ForAll("bytes") byte[] bytes,
      @ForAll("needles") String needle,
      @ForAll @IntRange(min = 1, max = 4) int most) {
    String text = new String(bytes, UTF_8);
    String separator = needle.isEmpty() ? "A" : needle;
    String first = Character.toString(separator.codePointAt(0));
    List<String> byText = List.of(text.split(Pattern.quote(separator), most));
    List<String> byCodePoint = List.of(text.split(Pattern.quote(first), most));
    for (Str view : Texts.views(text)) {
      assertEquals(byText, toStrings(view.splitn(separator, most)));
      assertEquals(byCodePoint, toStrings(view.splitn(first.codePointAt(0), most)));
      assertEquals(text.stripLeading(), view.stripStart().toOwned());
      assertEquals(text.stripTrailing(), view.stripEnd().toOwned());
    }
    for (Utf8 view : Texts.views(bytes)) {
      assertEquals(byText, toStrings(view.splitn(separator, most)));
      assertEquals(byCodePoint, toStrings(view.splitn(first.codePointAt(0), most)));
      assertEquals(text.stripLeading(), view.stripStart().toOwned());
      assertEquals(text.stripTrailing(), view.stripEnd().toOwned());
    }
  }

  @Test
  void refusesASplitWithNoPieceOrNoSeparator() {
    assertThrows(IllegalArgumentException.class, () -> Str.of("a").splitn(',', 0));
    assertThrows(IllegalArgumentException.class, () -> Str.of("a").splitn("", 1));
    assertThrows(IllegalArgumentException.class, () -> Utf8.of(new byte[1]).splitn(",", -1));
    assertThrows(IllegalArgumentException.class, () -> Utf8.of(new byte[1]).splitn(-1, 2));
  }

  @Property(seed = "4", tries = 500)
  void ignoresCaseAsStringDoes(@ForAll("texts") String text, @ForAll("texts") String other) {
    Utf8 bytes = Utf8.of(text.getBytes(UTF_8));
    for (String key :
        List.of(other, text + "a", text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))) {
      for (Str view : Texts.views(text)) {
        assertEquals(text.equalsIgnoreCase(key), view.equalsIgnoreCase(key));
      }
      assertEquals(bytes.toOwned().equalsIgnoreCase(key), bytes.equalsIgnoreCase(key));
    }
    assertFalse(Str.of(text).equalsIgnoreCase(null) || bytes.equalsIgnoreCase(null));
  }

  @Test
  void ignoresCaseInTheOddLetters() {
    int[] letters = "iIıİkK\u212AsSſßẞµΜσςΣǄǅǆθϑϴÿŸ𐐀𐐨".codePoints().toArray();
    for (int one : letters) {
      for (int other : letters) {
        String text = Character.toString(one);
        String key = Character.toString(other);
        assertEquals(text.equalsIgnoreCase(key), Str.of(text).equalsIgnoreCase(key));
        assertEquals(
            text.equalsIgnoreCase(key), Utf8.of(text.getBytes(UTF_8)).equalsIgnoreCase(key));
      }
    }
  }

  private static boolean isOneCodePoint(String text) {
    return text.codePoints().count() == 1;
  }
}
