package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LetterCaseTest {
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> aroundSigmas =
        Arbitraries.of(
                "Σ", "Σ", "Α", "a", " ", ".", "'", "-", "1", ",", "中", "ª", "ʰ", "Ⅳ", "Ⓐ", "İ",
                "𐐀", "😀", "\u0301", "\u0345", "\u00AD", "\n")
            .list()
            .ofMaxSize(10)
            .map(parts -> String.join("", parts));
    return Arbitraries.oneOf(Texts.strings(12), aroundSigmas);
  }

  @Property(seed = "1", tries = 3000)
  void mapsAsString(@ForAll("texts") String text, @ForAll("texts") String other) {
    String lower = text.toLowerCase(Locale.ROOT);
    Agreement.asLetters(text, text);
    Agreement.asLetters(text, lower.substring(0, lower.length() / 2) + other);
    for (Str view : Texts.views(text)) {
      Agreement.asKey(lower, view.asLowerCase(), lower + other);
      assertFalse(view.asLowerCase().matches(null));
    }
  }

  @Test
  void mapsEveryAssignedCodePointAsString() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (Character.isDefined(c) && Character.getType(c) != Character.PRIVATE_USE) {
        String text = Character.toString(c);
        String lower = text.toLowerCase(Locale.ROOT);
        checkCase(text, lower, CowStr.borrowed(text).toLowerCase());
        checkCase(text, text.toUpperCase(Locale.ROOT), CowStr.borrowed(text).toUpperCase());
        assertEquals(lower.hashCode(), Str.of(text).asLowerCase().keyHash());
        if (Character.isLowerCase(c) || Character.isUpperCase(c)) {
          Agreement.asLetters(text + "Σ aΣ" + text + " a" + text + "Σ", text);
        }
      }
    }
  }

  @Test
  void mapsEachCharOfLatin1AtEachPlaceInAWord() {
    for (char c = 0; c <= 0x100; c++) {
      for (int at = 0; at <= 8; at++) {
        String text = "ÿ@z[×`\177ß{".substring(0, at) + c + "ÿ";
        checkCase(text, text.toLowerCase(Locale.ROOT), CowStr.borrowed(text).toLowerCase());
      }
    }
    for (int length = 1010; length <= 1040; length++) {
      Agreement.asLetters("a".repeat(length) + "À", "");
    }
  }

  private static void checkCase(String before, String expected, CowStr actual) {
    assertEquals(expected, actual.intoOwned());
    assertEquals(expected.equals(before), actual.isBorrowed(), before);
  }

  @Test
  void aSigmaIsFinalByWhatTheViewShows() {
    assertEquals("οδος", CowStr.borrowed("ΟΔΟΣΑ").truncate(4).toLowerCase().intoOwned());
    assertEquals("σ", CowStr.borrowed("ΟΣ").stripPrefix("Ο").toLowerCase().intoOwned());
    assertEquals("aς", CowStr.borrowed("AΣ").toLowerCase().intoOwned());
  }
}
