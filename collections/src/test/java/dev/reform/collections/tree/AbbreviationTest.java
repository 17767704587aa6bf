package dev.reform.collections.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.UUID;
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

  static Stream<List<?>> ascendingKeysWithDistinctMarks() {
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
  @MethodSource("ascendingKeysWithDistinctMarks")
  void marksAscendWithTheKeys(List<Object> keys) {
    BTreeSet<Object> set = BTreeSet.fromSorted(keys).unwrap();
    assertEquals(keys.get(0).getClass(), set.tree.markedClass);
    for (int i = 1; i < keys.size(); i++) {
      assertTrue(Abbreviation.of(keys.get(i - 1), 0) < Abbreviation.of(keys.get(i), 0), "at " + i);
      assertEquals(i, set.rank(keys.get(i)));
    }
  }

  @Test
  void keysWhoseMarksTieStayDistinct() {
    assertEquals(3, BTreeSet.of("a", "a\0", "a\0\0").len());
    assertEquals(2, BTreeSet.of(new UUID(1, 1), new UUID(1, 2)).len());
    assertEquals(2, BTreeSet.of(Instant.MAX, Instant.MAX.minusNanos(1)).len());
    assertEquals(2, BTreeSet.of(LocalDateTime.MIN, LocalDateTime.MIN.plusNanos(1)).len());
    assertEquals(2, BTreeSet.of(Duration.ofDays(200_000), Duration.ofDays(200_001)).len());
    assertEquals(1, BTreeSet.of(Double.NaN, Double.longBitsToDouble(-1)).len());
  }

  @Test
  void mutableAndOpenClassesHaveNoMarks() {
    assertFalse(Abbreviation.exists(Date.class));
    assertFalse(Abbreviation.exists(BigDecimal.class));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("\0\1a\u007f\u0080\u00ff\u0100\u8000\ud800\uffff")
        .ofMaxLength(6);
  }

  @Property(tries = 3_000, seed = "3")
  void textMarksNeverContradictCompareTo(
      @ForAll("texts") String start, @ForAll("texts") String left, @ForAll("texts") String right) {
    for (int skip = 0; skip <= start.length(); skip++) {
      int order =
          Long.compare(Abbreviation.of(start + left, skip), Abbreviation.of(start + right, skip));
      assertTrue(order == 0 || order == Integer.signum(left.compareTo(right)));
    }
  }
}
