package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/**
 * Long and repetitive input. Reads are counted where the source can count them. Elsewhere the input
 * is so long that quadratic work would not end.
 */
class LongTextTest {
  private static final int MILLION = 1_000_000;

  /** A run of "a" that fails the test once it has been read too often. */
  private static final class Rationed implements CharSequence {
    private final int length;
    private long reads;

    Rationed(int length) {
      this.length = length;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public char charAt(int index) {
      reads++;
      assertTrue(reads <= 40L * length);
      return 'a';
    }

    @Override
    public String subSequence(int from, int to) {
      return "a".repeat(to - from);
    }

    @Override
    public String toString() {
      return "a".repeat(length);
    }
  }

  @Provide
  Arbitrary<String> runs() {
    return Arbitraries.of("a", "ab", "a".repeat(15), "ab".repeat(9), "é", "😀", "\uFFFD")
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 500)
  void findsANeedleOfAnyLengthAsString(
      @ForAll("runs") String text,
      @ForAll @IntRange(max = 300) int start,
      @ForAll @IntRange(min = 1, max = 70) int length,
      @ForAll boolean spoiled) {
    StringBuilder part = new StringBuilder();
    text.codePoints().skip(start).limit(length).forEach(part::appendCodePoint);
    String needle = part + (spoiled || part.isEmpty() ? "b" : "");
    int first = text.indexOf(needle);
    int last = text.lastIndexOf(needle);
    for (Str view : Texts.views(text)) {
      assertEquals(first, view.find(needle).unwrapOr(-1));
      assertEquals(last, view.rfind(needle).unwrapOr(-1));
      assertEquals(text.replace(needle, "|"), String.join("|", view.split(needle)));
      assertEquals(
          text.replace(needle, "|"), CowStr.borrowed(view).replace(needle, "|").toString());
    }
    for (Utf8 view : Texts.views(text.getBytes(UTF_8))) {
      assertEquals(inBytes(text, first), view.find(needle));
      assertEquals(inBytes(text, last), view.rfind(needle));
    }
    Agreement.asReplacer(text, Map.of("a" + needle, "|", "a", "A", "ba", ""));
  }

  private static Option<Integer> inBytes(String text, int index) {
    return Option.when(index >= 0, index).map(at -> text.substring(0, at).getBytes(UTF_8).length);
  }

  @Test
  void findsAWordAtEveryPlaceInASliceAndNoneAfterIt() {
    for (int at = 0; at <= 1000; at++) {
      String source = "." + ".".repeat(at) + "word" + ".".repeat(3000);
      Str slice = Str.of(source, 1, 1001);
      assertEquals(Option.when(at <= 996, at), slice.find("word"));
      assertEquals(Option.when(at < 1000, at), slice.find('w'));
    }
  }

  @Test
  void searchingReadsEachCharABoundedNumberOfTimes() {
    String run = "a".repeat(500);
    for (String needle : List.of(run + "b", "b" + run, run + "b" + run)) {
      assertTrue(Str.of(new Rationed(5000)).find(needle).isNone());
      assertTrue(Str.of(new Rationed(5000)).rfind(needle).isNone());
      assertEquals(1, Str.of(new Rationed(5000)).split(needle).count());
      assertTrue(CowStr.borrowed(new Rationed(5000)).replace(needle, "").isBorrowed());
      assertEquals("x".repeat(5000), Replacer.of(needle, "", "a", "x").apply(new Rationed(5000)));
    }
  }

  @Test
  void aLongNeedleInALongRun() {
    String text = "a".repeat(2 * MILLION);
    String run = "a".repeat(100_000);
    for (String needle : List.of(run + "b", "b" + run, run + "b" + run)) {
      assertTrue(Str.of(text).find(needle).isNone());
      assertTrue(Utf8.of(text.getBytes(UTF_8)).find(needle).isNone());
      assertTrue(Utf8.of(text.getBytes(UTF_8)).rfind(needle).isNone());
    }
    assertSame(text, Replacer.of(run + "b", "").apply(text));
  }

  @Test
  void aSearchInASliceDoesNotRunOnThroughTheSource() {
    for (Str line : Str.of(("a".repeat(39) + "\n").repeat(MILLION / 4)).lines()) {
      assertTrue(!line.contains("ab") && !line.contains('b') && line.splitOnce('b').isNone());
    }
  }

  @Test
  void ownedTextIsConsumedFromTheFront() {
    String text = "a".repeat(2 * MILLION);
    for (CowStr cow : List.of(CowStr.owned(text), CowStr.borrowed(text).push('a'))) {
      for (int i = 0; i < MILLION; i++) {
        cow.stripPrefix("a").push('b').push(' ').trim();
      }
      assertEquals(MILLION, cow.asStr().rsplitOnce('a').unwrap().second().len());
    }
  }

  @Test
  void aViewAfterEachAppendCopiesNothing() {
    CowStr cow = CowStr.borrowed("");
    for (int i = 1; i <= MILLION; i++) {
      assertEquals(i, cow.append("a").asStr().len());
    }
  }

  @Test
  void lettersThatStringTakesQuadraticTimeOver() {
    int n = MILLION / 2;
    assertEquals("SS".repeat(n), CowStr.borrowed("ß".repeat(n)).toUpperCase().intoOwned());
    assertEquals("i\u0307".repeat(n), CowStr.borrowed("İ".repeat(n)).toLowerCase().intoOwned());
    assertEquals("σ".repeat(n - 1) + "ς", Str.of("Σ".repeat(n)).asLowerCase().toOwned());
    String digits = "1".repeat(n);
    assertEquals(
        "a" + digits + "ς" + digits,
        Utf8.of(("A" + digits + "Σ" + digits).getBytes(UTF_8)).asLowerCase().toOwned());
  }
}
