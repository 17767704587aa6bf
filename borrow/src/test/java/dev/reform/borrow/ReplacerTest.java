package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ReplacerTest {
  private static final Replacer HTML = Replacer.of("&", "&amp;", "<", "&lt;", ">", "&gt;");

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(Texts.strings(20), letters("aab", 0, 40), letters("ab&<;lt", 0, 40));
  }

  @Provide
  Arbitrary<Map<String, String>> pairs() {
    Arbitrary<String> awkward = Texts.strings(2).filter(target -> !target.isEmpty());
    return Arbitraries.oneOf(
        Arbitraries.maps(awkward, Texts.strings(2)).ofMaxSize(20),
        Arbitraries.maps(letters("ab", 1, 7), letters("abXY", 0, 2)).ofMaxSize(6));
  }

  private static Arbitrary<String> letters(String alphabet, int least, int most) {
    return Arbitraries.strings().withChars(alphabet).ofMinLength(least).ofMaxLength(most);
  }

  @Property(seed = "1", tries = 2000, edgeCases = EdgeCasesMode.NONE)
  void replacesAsTheNaiveModel(
      @ForAll("texts") String text, @ForAll("pairs") Map<String, String> pairs) {
    Agreement.asReplacer(text, pairs);
  }

  @Property(seed = "2", tries = 300)
  void theInverseOfAnEscapeUndoesIt(@ForAll("texts") String text) {
    assertEquals(text, HTML.inverse().apply(HTML.apply(text)));
  }

  @Test
  void takesTheLeftmostAndThenTheLongestAndNeverRereads() {
    Replacer replacer = Replacer.of("a", "1", "bc", "2", "abcd", "3");
    assertEquals("12 3 1b", replacer.apply("abc abcd ab"));
    assertEquals("ba", Replacer.of("a", "b", "b", "a").apply("ab"));
  }

  @Test
  void textThatNeedsNoChangeIsReturnedItself() {
    String text = "R&amp;D";
    Replacer once = Replacer.of("&", "&amp;", "&amp;", "&amp;");
    assertSame(text, once.apply(text));
    assertSame(text, Replacer.of().apply(text));
    assertTrue(CowStr.borrowed(text).replace(once).isBorrowed());
    assertEquals("R&amp;D &amp;", once.apply(CharBuffer.wrap("R&amp;D &")));
  }

  @Test
  void refusesPairsThatMeanNothing() {
    assertThrows(IllegalArgumentException.class, () -> Replacer.of("a", "b", "c"));
    assertThrows(IllegalArgumentException.class, () -> Replacer.of("", "b"));
    assertThrows(IllegalArgumentException.class, () -> Replacer.of("a", "b", "a", "b"));
    assertThrows(IllegalArgumentException.class, () -> Replacer.from(Map.of("", "b")));
    assertThrows(NullPointerException.class, () -> Replacer.of("a", null));
    assertThrows(IllegalStateException.class, Replacer.of("a", "x", "b", "x")::inverse);
    assertThrows(IllegalStateException.class, Replacer.of("a", "")::inverse);
  }

  @Test
  void isAValueThatKeepsNoMapOfTheCallers() {
    Map<String, String> pairs = new HashMap<>(Map.of("a", "1", "b", "2"));
    Replacer replacer = Replacer.from(pairs);
    pairs.clear();
    assertEquals(Replacer.of("b", "2", "a", "1"), replacer);
    assertEquals(Replacer.of("b", "2", "a", "1").hashCode(), replacer.hashCode());
    assertNotEquals(replacer.inverse(), replacer);
    assertEquals("{&=&amp;, <=&lt;, >=&gt;}", HTML.toString());
  }

  @Test
  void servesManyThreadsAndTextsOfAnyLength() {
    IntStream.range(0, 600)
        .parallel()
        .forEach(n -> assertEquals((n + "&lt;").repeat(n), HTML.apply((n + "<").repeat(n))));
  }
}
