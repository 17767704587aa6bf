package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Boils a key down to a <i>mark</i>: a long that orders as the key does, but may tie.
 *
 * <p>For two keys of one class, {@code of(a) < of(b)} implies {@code a.compareTo(b) < 0}. A search
 * therefore reads an array of marks, and pays the cache miss of visiting a key only on a tie. Only
 * final, immutable classes qualify, since a mark is worked out once.
 */
final class Abbreviation {
  private static final long NANOS_PER_SECOND = 1_000_000_000L;

  /** About 292 years: more seconds than this, in nanoseconds, would overflow a long. */
  private static final long MAX_SECONDS = Long.MAX_VALUE / NANOS_PER_SECOND - 1;

  private Abbreviation() {}

  /** Tells whether keys of {@code type} have marks. */
  static boolean exists(Class<?> type) {
    return isExact(type)
        || type == String.class
        || type == Instant.class
        || type == Duration.class
        || type == LocalDateTime.class
        || type == UUID.class;
  }

  /** Tells whether keys of {@code type} have marks that tie only when the keys are equal. */
  static boolean isExact(@Nullable Class<?> type) {
    return type == Long.class
        || type == Integer.class
        || type == Short.class
        || type == Byte.class
        || type == Character.class
        || type == Double.class
        || type == Float.class
        || type == LocalDate.class;
  }

  /** Returns the mark of a key that has one, leaving out the first {@code skip} chars of text. */
  static long of(@Nullable Object key, int skip) {
    if (key instanceof Long number) {
      return number;
    } else if (key instanceof Integer number) {
      return number;
    }
    return key instanceof String text ? ofText(text, skip) : ofOther(key);
  }

  /**
   * Packs chars from the top bit down until the long is full. An ASCII char takes a 0 and seven
   * bits, any other a 1 and sixteen, so the bits order as the chars do and no code starts another.
   */
  private static long ofText(String text, int skip) {
    long bits = 0;
    int used = 0;
    for (int i = skip; i < text.length() && used < Long.SIZE; i++) {
      long c = text.charAt(i);
      if (c < 0x80) {
        bits |= (c << 56) >>> used;
        used += 8;
      } else {
        bits |= (Long.MIN_VALUE | (c << 47)) >>> used;
        used += 17;
      }
    }
    return bits ^ Long.MIN_VALUE; // Marks are compared as signed numbers.
  }

  @SuppressWarnings("JavaLocalDateTimeGetNano") // The seconds come from toEpochSecond.
  private static long ofOther(@Nullable Object key) {
    if (key instanceof Instant instant) {
      return ofTime(instant.getEpochSecond(), instant.getNano());
    } else if (key instanceof Duration duration) {
      return ofTime(duration.getSeconds(), duration.getNano());
    } else if (key instanceof LocalDateTime time) {
      return ofTime(time.toEpochSecond(ZoneOffset.UTC), time.getNano());
    } else if (key instanceof LocalDate date) {
      return date.toEpochDay();
    } else if (key instanceof UUID id) {
      return id.getMostSignificantBits();
    } else if (key instanceof Character c) {
      return c;
    }
    // A double holds every Float, Short and Byte exactly. Below zero its bits run backwards.
    long bits = Double.doubleToLongBits(Casts.<Number>cast(key).doubleValue());
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  private static long ofTime(long seconds, int nanos) {
    if (seconds < -MAX_SECONDS) {
      return Long.MIN_VALUE;
    }
    return seconds > MAX_SECONDS ? Long.MAX_VALUE : seconds * NANOS_PER_SECOND + nanos;
  }
}
