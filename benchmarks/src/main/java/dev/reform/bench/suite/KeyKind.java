package dev.reform.bench.suite;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A family of keys, numbered from 0. Different numbers give different keys. */
public enum KeyKind {
  /** For a row that brings its own input. */
  NONE(""),
  /** Random words of 8 to 16 letters. */
  STRING("String"),
  /** Random numbers, half of them negative. */
  LONG("Long"),
  /** Addresses on one site: 24 chars in common, one of eight sections, and a word. */
  URL("URL"),
  /** The words of {@link #STRING}, sorted by length first. */
  COMPARATOR("comparator"),
  /** Consecutive Longs, as ids are. */
  DENSE("dense"),
  /** The Integers from 0 up. */
  INTEGER("int"),
  /** Up to 65,536 strings with one hash code. */
  COLLIDING("colliding"),
  /** Multiples of 65,536, as aligned addresses are. */
  STRIDED("strided"),
  /** {@link Event}s, ten for each user. */
  EVENT("Event"),
  /** {@link Prose} in pure ASCII. */
  ASCII("ascii"),
  /** The same with accents and CJK. */
  MIXED("mixed"),
  INSTANT("Instant"),
  UNIQUE_ID("UUID");

  private static final List<String> SECTIONS =
      List.of("about", "articles", "catalog", "docs", "forum", "images", "products", "users");

  private final String id;

  KeyKind(String id) {
    this.id = id;
  }

  /** Returns the name in a row's id. */
  public String id() {
    return id;
  }

  /** Returns the order of sorted maps, or null for the natural one. */
  public @Nullable Comparator<Object> comparator() {
    return this == COMPARATOR ? KeyKind::shorterFirst : null;
  }

  /** Makes key {@code number} anew, so that two calls give equal objects but not the same one. */
  Object key(int number) {
    long bits = scramble(number);
    return switch (this) {
      case NONE, ASCII, MIXED -> throw new IllegalStateException(this + " has no numbered keys");
      case STRING, COMPARATOR -> word(number);
      case LONG -> bits;
      case URL ->
          "https://www.example.com/" + SECTIONS.get((int) (bits >>> 61)) + "/" + word(number);
      case DENSE -> 1_700_000_000_000L + number;
      case INTEGER -> number;
      case COLLIDING -> colliding(number);
      case STRIDED -> (number + 1L) << 16;
      case EVENT -> new Event(number / 10, 1_700_000_000_000L + (bits >>> 30));
      case INSTANT -> Instant.ofEpochSecond(bits >> 32, number);
      case UNIQUE_ID -> new UUID(bits, number);
    };
  }

  private static int shorterFirst(Object first, Object second) {
    String a = (String) first;
    String b = (String) second;
    return a.length() == b.length() ? a.compareTo(b) : Integer.compare(a.length(), b.length());
  }

  /** Permutes the longs: each step can be undone. */
  private static long scramble(long number) {
    long bits = (number + 1) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 31)) * 0xD6E8FEB86659FD93L;
    return bits ^ (bits >>> 29);
  }

  /** The first seven letters spell a permutation of the number, which makes the word unique. */
  private static String word(int number) {
    int unique = number * 0x9E3779B1;
    long head = Integer.toUnsignedLong(unique ^ (unique >>> 15));
    long tail = scramble(number) >>> 8;
    char[] letters = new char[8 + (int) (tail % 9)];
    tail /= 9;
    for (int i = 0; i < 7; i++, head /= 26) {
      letters[i] = (char) ('a' + head % 26);
    }
    for (int i = 7; i < letters.length; i++, tail /= 26) {
      letters[i] = (char) ('a' + tail % 26);
    }
    return new String(letters);
  }

  private static String colliding(int number) {
    StringBuilder key = new StringBuilder();
    for (int bit = 0; bit < 16; bit++) {
      key.append(((number >>> bit) & 1) == 0 ? "Aa" : "BB");
    }
    return key.toString();
  }
}
