package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.tree.TinyTrees.treeOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.TinyTrees;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.collections.tree.abbreviation.TextAbbreviator;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AbbreviationTest {
  /** The last second whose nanoseconds all fit in a long. */
  private static final long LAST = 9_223_372_035L;

  private static final List<Comparator<String>> TEXT_ORDERS =
      List.of(
          Comparator.naturalOrder(),
          Comparator.reverseOrder(),
          String.CASE_INSENSITIVE_ORDER,
          String.CASE_INSENSITIVE_ORDER.reversed());

  static Stream<List<?>> ascendingKeysWithDistinctAbbreviations() {
    return Stream.of(
        List.of(Long.MIN_VALUE, -1L, 0L, Long.MAX_VALUE - 1, Long.MAX_VALUE),
        List.of(Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE),
        List.of(Short.MIN_VALUE, (short) -1, (short) 0, Short.MAX_VALUE),
        List.of(Byte.MIN_VALUE, (byte) -1, (byte) 0, Byte.MAX_VALUE),
        List.of('\0', 'a', '\u8000', '\uffff'),
        List.of(
            Double.NEGATIVE_INFINITY,
            -2.0,
            -Double.MIN_VALUE,
            -0.0,
            0.0,
            Double.MIN_VALUE,
            Double.POSITIVE_INFINITY,
            Double.longBitsToDouble(-1)),
        List.of(Float.NEGATIVE_INFINITY, -1f, -0f, 0f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN),
        List.of(LocalDate.MIN, LocalDate.EPOCH, LocalDate.EPOCH.plusDays(1), LocalDate.MAX),
        List.of(
            LocalDateTime.MIN,
            LocalDate.EPOCH.atTime(0, 0),
            LocalDate.EPOCH.atTime(0, 0, 0, 1),
            LocalDateTime.MAX),
        List.of(
            Instant.MIN,
            Instant.ofEpochSecond(-LAST),
            Instant.ofEpochSecond(-1, 999_999_999),
            Instant.EPOCH,
            Instant.ofEpochSecond(LAST, 999_999_999),
            Instant.ofEpochSecond(LAST + 1, 999_999_999)),
        List.of(
            Duration.ofSeconds(-LAST - 2),
            Duration.ofNanos(-1),
            Duration.ZERO,
            Duration.ofSeconds(Long.MAX_VALUE)),
        List.of(DayOfWeek.values()),
        List.of(new UUID(-1, 5), new UUID(0, 4), new UUID(1, -3)),
        List.of(
            "",
            "?",
            "abcdefg",
            "abcdefgh",
            "abcdefgi",
            "\u007f",
            "\u0080",
            "\u0080a",
            "\ud800",
            "\ud83d\ude00",
            "\ufffd",
            "\uffff\uffff\ufffe",
            "\uffff\uffff\uffff"));
  }

  @ParameterizedTest
  @MethodSource("ascendingKeysWithDistinctAbbreviations")
  void abbreviationsAscendWithTheKeys(List<Object> keys) {
    BTreeSet<Object> set = TinyTrees.set();
    set.extend(keys);
    Abbreviator up = Abbreviator.choose(null, keys.get(0));
    Abbreviator down = Abbreviator.choose(Comparator.reverseOrder(), keys.get(0));
    for (int i = 1; i < keys.size(); i++) {
      assertTrue(up.of(keys.get(i - 1)) < up.of(keys.get(i)), "at " + i);
      assertTrue(down.of(keys.get(i - 1)) > down.of(keys.get(i)), "at " + i);
      assertEquals(i, set.rank(keys.get(i)));
    }
  }

  /**
   * Returns how many of {@code keys} are distinct in a tree that has abbreviations from its first
   * key.
   */
  private static int distinct(Object... keys) {
    BTreeSet<Object> set = TinyTrees.set();
    set.insert(keys[0]);
    Insertion.widen(treeOf(set), treeOf(set).fanout());
    set.extend(List.of(keys));
    assertNotNull(treeOf(set).abbreviator);
    return set.len();
  }

  @Test
  void keysWhoseAbbreviationsTieStayDistinct() {
    assertEquals(3, distinct("a", "a\0", "a\0\0"));
    assertEquals(2, distinct(new UUID(1, 1), new UUID(1, 2)));
    assertEquals(2, distinct(Instant.MAX, Instant.MAX.minusNanos(1)));
    assertEquals(2, distinct(LocalDateTime.MIN, LocalDateTime.MIN.plusNanos(1)));
    assertEquals(2, distinct(Duration.ofDays(200_000), Duration.ofDays(200_001)));
    assertEquals(1, distinct(Double.NaN, Double.longBitsToDouble(-1)));
  }

  @Test
  void mutableAndOpenClassesHaveNoAbbreviations() {
    assertNull(Abbreviator.choose(null, Date.from(Instant.EPOCH)));
    assertNull(Abbreviator.choose(null, BigDecimal.ONE));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars(
            "\0\1a\u007f\u0080\u00ff\u0100\u8000\ud800\uffffA\u00b5\u0130\u0131\ud801\udc00\udc28")
        .ofMaxLength(6);
  }

  @Property(tries = 3_000, seed = "3")
  void textAbbreviationsNeverContradictCompareTo(
      @ForAll("texts") String start, @ForAll("texts") String left, @ForAll("texts") String right) {
    for (Comparator<String> order : TEXT_ORDERS) {
      TextAbbreviator abbreviations = (TextAbbreviator) Abbreviator.choose(order, "");
      String a = start + left;
      String b = (order.compare("a", "A") == 0 ? start.toUpperCase(Locale.ROOT) : start) + right;
      for (int skip = 0; skip <= abbreviations.shared(a, b, a.length()); skip++) {
        int side = Long.compare(abbreviations.of(a, skip), abbreviations.of(b, skip));
        assertTrue(side == 0 || side == Integer.signum(order.compare(a, b)));
      }
    }
  }

  @Test
  void caselessAbbreviationsOrderEveryCharAsTheComparatorDoes() {
    List<String> chars =
        IntStream.range(0, 0x1_0000)
            .mapToObj(Character::toString)
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    Abbreviator abbreviations = Abbreviator.choose(String.CASE_INSENSITIVE_ORDER, "");
    for (int i = 1; i < chars.size(); i++) {
      int side = Long.compare(abbreviations.of(chars.get(i - 1)), abbreviations.of(chars.get(i)));
      assertTrue(
          side == 0
              || side
                  == Integer.signum(
                      String.CASE_INSENSITIVE_ORDER.compare(chars.get(i - 1), chars.get(i))));
    }
  }

  @Provide
  Arbitrary<byte[]> roughUtf8() {
    return Arbitraries.of(
            0, 'a' + 0, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0,
            0xff)
        .map(Integer::byteValue)
        .array(byte[].class)
        .ofMaxSize(7);
  }

  @Property(tries = 5_000, seed = "4")
  void borrowedTextIsMarkedAsItsStringOrNotAtAll(@ForAll("roughUtf8") byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    TextAbbreviator abbreviations = (TextAbbreviator) Abbreviator.choose(null, "");
    boolean plain = text.codePoints().allMatch(c -> c < 0xfffd);
    for (int skip = 0; skip <= text.length(); skip++) {
      assertEquals(
          abbreviations.of(text, skip), TextAbbreviator.ofBorrowed(Str.of(text), text, skip));
      long abbreviation = TextAbbreviator.ofBorrowed(Utf8.of(bytes), text, skip);
      assertTrue(
          abbreviation == abbreviations.of(text, skip)
              || (abbreviation == Abbreviator.NONE && !plain));
    }
    for (Object borrow : List.of(Str.of(text), Utf8.of(bytes))) {
      assertEquals(
          Abbreviator.NONE, TextAbbreviator.ofBorrowed(borrow, text + "!", text.length() + 1));
      assertEquals(Abbreviator.NONE, TextAbbreviator.ofBorrowed(borrow, "!", 1));
    }
  }
}
