package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CowStrTest {
  enum Verb {
    TRIM(true),
    STRIP(true),
    STRIP_PREFIX(true),
    STRIP_SUFFIX(true),
    TRUNCATE(true),
    POP(true),
    REPLACE(false),
    REPLACER(false),
    REPLACE_ALL(false),
    LOWER(false),
    UPPER(false),
    RETAIN(false),
    ESCAPE(false),
    APPEND(false),
    PUSH(false),
    INSERT(false);

    final boolean onlyNarrows;

    Verb(boolean onlyNarrows) {
      this.onlyNarrows = onlyNarrows;
    }
  }

  /** One edit, made both to a String and to a CowStr. */
  record Edit(Verb verb, String a, String b, int n) {
    String applyTo(String text) {
      int cut = Math.min(n, text.length());
      int at = Texts.splitsPair(text, cut) ? cut - 1 : cut;
      int rest = text.length() - a.length();
      return switch (verb) {
        case TRIM -> text.trim();
        case STRIP -> text.strip();
        case STRIP_PREFIX -> Texts.occursAt(text, 0, a) ? text.substring(a.length()) : text;
        case STRIP_SUFFIX -> Texts.occursAt(text, rest, a) ? text.substring(0, rest) : text;
        case TRUNCATE -> text.substring(0, at);
        case POP ->
            text.isEmpty() ? text : text.substring(0, text.offsetByCodePoints(text.length(), -1));
        case REPLACE ->
            a.isEmpty()
                ? mapEach(text, c -> b + Character.toString(c)) + b
                : Agreement.replaced(text, Map.of(a, b));
        case REPLACER -> Agreement.replaced(text, Map.of("a" + a, b));
        case REPLACE_ALL -> text.replaceAll("(?<![b ])[aA ]+$|^b", Matcher.quoteReplacement(b));
        case LOWER -> text.toLowerCase(Locale.ROOT);
        case UPPER -> text.toUpperCase(Locale.ROOT);
        case RETAIN -> mapEach(text, c -> chosen(c) ? "" : Character.toString(c));
        case ESCAPE -> mapEach(text, c -> chosen(c) ? b : Character.toString(c));
        case APPEND -> text + a;
        case PUSH -> text + Character.toString(n * 0x3600);
        case INSERT -> text.substring(0, at) + a + text.substring(at);
      };
    }

    CowStr applyTo(CowStr text) {
      return switch (verb) {
        case TRIM -> text.trim();
        case STRIP -> text.strip();
        case STRIP_PREFIX -> text.stripPrefix(a);
        case STRIP_SUFFIX -> text.stripSuffix(a);
        case TRUNCATE -> text.truncate(n);
        case POP -> {
          Option<Integer> last =
              Option.from(text.toString().codePoints().boxed().reduce((x, y) -> y));
          assertEquals(last, text.pop());
          yield text;
        }
        case REPLACE -> text.replace(a, b);
        case REPLACER -> text.replace(Replacer.of("a" + a, b));
        case REPLACE_ALL -> text.replaceAll(Pattern.compile("(?<![b ])[aA ]+$|^b"), match -> b);
        case LOWER -> text.toLowerCase();
        case UPPER -> text.toUpperCase();
        case RETAIN -> text.retain(c -> !chosen(c));
        case ESCAPE -> text.replaceCodePoints(c -> chosen(c) ? b : null);
        case APPEND -> text.append(a);
        case PUSH -> text.push(n * 0x3600);
        case INSERT -> text.insert(Math.min(n, text.len()), a);
      };
    }

    private boolean chosen(int codePoint) {
      return a.codePoints().anyMatch(c -> c == codePoint);
    }

    private static String mapEach(String text, IntFunction<String> mapper) {
      return text.codePoints().mapToObj(mapper).collect(Collectors.joining());
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Texts.strings(12);
  }

  @Provide
  Arbitrary<List<Edit>> chains() {
    return Combinators.combine(
            Arbitraries.of(Verb.class),
            Texts.strings(2),
            Texts.strings(2),
            Arbitraries.integers().between(0, 12))
        .as(Edit::new)
        .list()
        .ofMaxSize(6);
  }

  @Provide
  Arbitrary<byte[]> inputs() {
    return Texts.utf8();
  }

  @Property(seed = "1", tries = 2000, edgeCases = EdgeCasesMode.NONE)
  void editsAsStringAndCopiesOnlyToChange(
      @ForAll("texts") String start, @ForAll("chains") List<Edit> chain) {
    for (Str source : Texts.views(start)) {
      CowStr cow = CowStr.borrowed(source);
      String text = start;
      boolean copied = false;
      for (Edit edit : chain) {
        String next = edit.applyTo(text);
        copied |= !edit.verb().onlyNarrows && !next.equals(text);
        text = next;
        assertSame(cow, edit.applyTo(cow));
        Agreement.asKey(text, cow, start);
        assertEquals(copied, cow.isOwned());
        assertEquals(!copied, cow.isBorrowed());
      }
      assertEquals(start, source.toString());
    }
  }

  @Property(seed = "2", edgeCases = EdgeCasesMode.NONE)
  void ownedTextEditsAsStringAndKeepsItsBuilder(
      @ForAll("texts") String start, @ForAll("chains") List<Edit> chain) {
    CowStr owned = CowStr.owned(start);
    CowStr lent = CowStr.borrowed(start);
    StringBuilder builder = lent.toMut();
    String text = start;
    for (Edit edit : chain) {
      text = edit.applyTo(text);
      Agreement.asKey(text, edit.applyTo(owned), start);
      assertSame(builder, edit.applyTo(lent).toMut());
      assertEquals(text, builder.toString());
      assertTrue(owned.isOwned());
    }
  }

  @Property(seed = "4", edgeCases = EdgeCasesMode.NONE)
  void aViewKeepsTheTextThatItWasTakenOf(
      @ForAll("texts") String start, @ForAll("chains") List<Edit> chain, @ForAll byte choices) {
    CowStr built = CowStr.borrowed("").append(start);
    for (CowStr cow : List.of(CowStr.borrowed(start), CowStr.owned(start), built)) {
      List<Str> views = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      String text = start;
      for (int i = 0; i < chain.size(); i++) {
        if (((choices >> i) & 1) == 1) {
          views.add(cow.asStr());
          texts.add(text);
        }
        text = chain.get(i).applyTo(text);
        assertEquals(text, chain.get(i).applyTo(cow).toString());
      }
      views.add(cow.asStr());
      assertEquals(text, cow.toMut().toString());
      views.add(cow.asStr());
      texts.addAll(List.of(text, text));
      cow.toMut().insert(0, '!').reverse();
      assertEquals(texts, views.stream().map(Str::toString).toList());
    }
  }

  @Property(seed = "3")
  void readsUtf8AsStringAndBorrowsAscii(@ForAll("inputs") byte[] bytes) {
    int from = Math.min(1, bytes.length);
    String text = new String(bytes, from, bytes.length - from, UTF_8);
    CowStr cow = CowStr.fromUtf8Lossy(bytes, from, bytes.length);
    Agreement.asKey(text, cow, "a");
    assertEquals(text.chars().allMatch(c -> c < 0x80), cow.isBorrowed());
    assertEquals(text.trim().toUpperCase(Locale.ROOT), cow.trim().toUpperCase().intoOwned());
    for (Utf8 view : Texts.views(bytes)) {
      CowStr viewed = CowStr.fromUtf8Lossy(view);
      Agreement.asKey(view.toOwned(), viewed, text);
      assertEquals(view.codePoints().allMatch(c -> c < 0x80), viewed.isBorrowed());
    }
  }

  @Test
  void noEditLeavesHalfOfAPair() {
    String text = "a😀b";
    assertEquals("a", CowStr.borrowed(text).truncate(2).intoOwned());
    assertEquals("a-😀b", CowStr.borrowed(text).insert(2, '-').intoOwned());
    assertEquals("-a-😀-b-", CowStr.borrowed(text).replace("", "-").intoOwned());
    assertEquals(
        "-a-😀-b-", CowStr.borrowed(text).replaceAll(Pattern.compile(""), m -> "-").intoOwned());
    String head = text.substring(0, 2);
    String tail = text.substring(2);
    CowStr cow = CowStr.borrowed(text).stripPrefix(head).stripSuffix(tail);
    cow.replace(head, "").replace(tail, "").replace(Replacer.of(head, "", tail, ""));
    assertSame(text, cow.intoOwned());
  }

  @Test
  void aMatchIsReplacedByLiteralText() {
    Pattern word = Pattern.compile("\\b(\\w)(\\w*)");
    CowStr cow = CowStr.borrowed("xab cdx").stripPrefix("x").stripSuffix("x");
    assertTrue(cow.replaceAll(word, MatchResult::group).isBorrowed());
    cow.replaceAll(word, match -> match.group(2) + "$1\\" + match.start());
    assertEquals("b$1\\0 d$1\\3", cow.intoOwned());
    assertThrows(
        ConcurrentModificationException.class,
        () -> cow.replaceAll(word, match -> cow.push('!').toString()));
  }

  @Test
  void aCallbackMayRewriteAnotherText() {
    Replacer quote = Replacer.of("b", "<b>");
    quote.apply("b");
    CowStr cow = CowStr.borrowed("abc").replaceCodePoints(c -> quote.apply("-" + (char) c + "b"));
    assertEquals("-a<b>-<b><b>-c<b>", cow.intoOwned());
  }

  @Test
  void textThatShrinksGivesItsRoomBack() {
    CowStr lent = CowStr.borrowed("X".repeat(100_000));
    StringBuilder builder = lent.toMut();
    lent.toLowerCase().truncate(3);
    assertTrue(builder.capacity() < 100);
    lent.append("y".repeat(100_000)).retain(c -> c == 'x');
    assertTrue(builder.capacity() < 100);
    assertEquals("xxx", builder.toString());

    CowStr lowered = CowStr.borrowed("X".repeat(100_000)).toLowerCase();
    CowStr built = CowStr.borrowed("x".repeat(100_000)).push('!');
    for (CowStr cow : List.of(lowered, built)) {
      assertEquals(3, ((CharSequence) cow.truncate(3).asStr().source).length());
    }
  }

  @Test
  void aChainThatChangesNothingGivesTheSameString() {
    String text = "straße ĸ";
    for (CowStr cow : List.of(CowStr.borrowed(text), CowStr.owned(text))) {
      cow.trim().toLowerCase().replace("x", "y").replace("a", "a").retain(c -> true).append("");
      cow.insert(1, "").replaceCodePoints(Character::toString).truncate(99).stripSuffix("");
      assertSame(text, cow.intoOwned());
    }
  }

  @Test
  void theSourceIsNotReadAfterTheFirstChange() {
    StringBuilder source = new StringBuilder(" One Two ");
    CowStr cow = CowStr.borrowed(source).trim().toLowerCase();
    source.setLength(0);
    assertEquals("one-two!", cow.replace(" ", "-").append('!').intoOwned());
  }

  @Test
  void ownedTextLetsGoOfALargerSource() {
    List<WeakReference<String>> sources = new ArrayList<>();
    List<Object> results = new ArrayList<>();
    List<UnaryOperator<CowStr>> edits =
        List.of(CowStr::toUpperCase, cow -> cow.replace("x", "y"), cow -> cow.push('!'));
    for (UnaryOperator<CowStr> edit : edits) {
      results.add(edit.apply(CowStr.borrowed(large(sources)).truncate(2)));
    }
    results.add(CowStr.owned(large(sources)).truncate(2));
    results.add(CowStr.borrowed(large(sources)).truncate(2).intoOwned());
    System.gc();
    sources.forEach(source -> assertNull(source.get()));
    assertEquals("[XX, yy, xx!, xx, xx]", results.toString());
  }

  private static String large(List<WeakReference<String>> watched) {
    String text = "x".repeat(10_000);
    watched.add(new WeakReference<>(text));
    return text;
  }

  @Test
  void seesEditsMadeThroughItsBuilder() {
    CowStr cow = CowStr.borrowed(" ab").trim();
    cow.toMut().append("cd").reverse();
    assertEquals(4, cow.length());
    assertEquals('a', cow.charAt(3));
    assertEquals("cb", cow.subSequence(1, 3).toString());
    assertEquals("d-cba", cow.insert(1, '-').toString());
  }

  @Test
  void takesItselfAsAnArgument() {
    for (boolean owned : new boolean[] {false, true}) {
      checkSelf(owned, "abab", cow -> cow.append(cow));
      checkSelf(owned, "aabb", cow -> cow.insert(1, cow));
      checkSelf(owned, "aabb", cow -> cow.insert(1, cow.toMut()));
      checkSelf(owned, "bab", cow -> cow.insert(0, Str.of(cow, 1, 2)));
      checkSelf(owned, "abb", cow -> cow.replace("a", cow));
      checkSelf(owned, "x", cow -> cow.replace(cow, "x"));
      checkSelf(owned, "abab", cow -> cow.replaceCodePoints(c -> cow));
      checkSelf(owned, "", cow -> cow.stripPrefix(cow));
    }
  }

  private static void checkSelf(boolean owned, String expected, UnaryOperator<CowStr> edit) {
    CowStr cow = owned ? CowStr.borrowed("a").push('b') : CowStr.borrowed(" ab").trim();
    assertEquals(expected, edit.apply(cow).intoOwned());
  }

  @Test
  void aRefusedEditChangesNothing() {
    CowStr cow = CowStr.borrowed(" abc ").trim();
    assertThrows(IllegalArgumentException.class, () -> cow.truncate(-1));
    assertThrows(IllegalArgumentException.class, () -> cow.push(0x110000));
    assertThrows(IndexOutOfBoundsException.class, () -> cow.insert(4, "x"));
    assertThrows(IndexOutOfBoundsException.class, () -> cow.insert(-1, ""));
    assertThrows(IndexOutOfBoundsException.class, () -> cow.append("x", 0, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> cow.charAt(3));
    assertThrows(IndexOutOfBoundsException.class, () -> cow.subSequence(0, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> CowStr.fromUtf8Lossy(new byte[1], 1, 0));
    assertThrows(ArithmeticException.class, () -> cow.retain(c -> 1 / ('c' - c) > 5));
    assertTrue(cow.isBorrowed());
    assertEquals("abc", cow.toString());
  }

  @Test
  void aCallbackMayNotEditTheText() {
    List<Consumer<CowStr>> meddlers =
        List.of(CowStr::toUpperCase, CowStr::pop, cow -> cow.toMut().append('x'));
    for (Consumer<CowStr> meddler : meddlers) {
      for (CowStr cow : List.of(CowStr.borrowed("ab"), CowStr.borrowed("a").push('b'))) {
        assertThrows(
            ConcurrentModificationException.class,
            () ->
                cow.retain(
                    c -> {
                      meddler.accept(cow);
                      return false;
                    }));
      }
    }
  }

  @Test
  void appendsNullAsAppendableSays() {
    assertEquals("nullul", CowStr.borrowed("").append(null).append(null, 1, 3).toString());
  }

  @Test
  void comparesByContent() {
    CowStr borrowed = CowStr.fromUtf8Lossy(" a".getBytes(UTF_8)).trim();
    assertEquals(CowStr.owned("a"), borrowed);
    assertEquals("a".hashCode(), borrowed.hashCode());
    assertNotEquals(CowStr.owned("b"), borrowed);
    assertTrue(borrowed.compareTo(CowStr.owned("b")) < 0);
    assertFalse(borrowed.contentEquals("ab"));
  }
}
