package dev.reform.collections.tree.abbreviation;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Abbreviates the keys of one class that is in essence a number. Only final, immutable classes
 * qualify, since an abbreviation is worked out once.
 */
final class ScalarAbbreviator implements Abbreviator {
  private static final long NANOS_PER_SECOND = 1_000_000_000L;

  /** About 292 years: more seconds than this, in nanoseconds, would overflow a long. */
  private static final long MAX_SECONDS = Long.MAX_VALUE / NANOS_PER_SECOND - 1;

  /** One value of each class whose abbreviations never tie. */
  private static final List<Object> EXACT =
      List.of(0L, 0, 0.0, LocalDate.EPOCH, 'a', (short) 0, (byte) 0, 0f);

  private static final List<Object> INEXACT =
      List.of(Instant.EPOCH, LocalDateTime.MIN, Duration.ZERO, new UUID(0, 0));

  /** A constant of the keys' class. */
  private final Object example;

  private final long direction;
  private final boolean exact;

  private ScalarAbbreviator(Object example, long direction) {
    this.example = example;
    this.direction = direction;
    this.exact = !INEXACT.contains(example);
  }

  static @Nullable ScalarAbbreviator choose(@Nullable Object sample, long direction) {
    for (List<Object> examples : List.of(EXACT, INEXACT)) {
      for (Object example : examples) {
        if (sample != null && sample.getClass() == example.getClass()) {
          return new ScalarAbbreviator(example, direction);
        }
      }
    }
    return sample instanceof Enum<?> constant && sample.getClass() == constant.getDeclaringClass()
        ? new ScalarAbbreviator(constant, direction)
        : null;
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public long of(@Nullable Object key) {
    if (key == null || key.getClass() != example.getClass()) {
      return NONE;
    } else if (key instanceof Long number) {
      return number ^ direction;
    }
    return (key instanceof Integer number ? number : ofOther(key)) ^ direction;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScalarAbbreviator that
        && example.getClass() == that.example.getClass()
        && direction == that.direction;
  }

  @Override
  public int hashCode() {
    return example.getClass().hashCode();
  }

  // The seconds come from toEpochSecond, and enums compare by ordinal.
  @SuppressWarnings({"JavaLocalDateTimeGetNano", "EnumOrdinal"})
  private static long ofOther(Object key) {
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
    } else if (key instanceof Enum<?> constant) {
      return constant.ordinal();
    }
    Number number = (Number) key;
    boolean whole = key instanceof Short || key instanceof Byte;
    return whole ? number.longValue() : ofDouble(number.doubleValue());
  }

  /** Orders as {@link Double#compare}. Below zero the bits of a double run backwards. */
  static long ofDouble(double number) {
    long bits = Double.doubleToLongBits(number);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  private static long ofTime(long seconds, int nanos) {
    if (seconds < -MAX_SECONDS) {
      return Long.MIN_VALUE;
    }
    return seconds > MAX_SECONDS ? Long.MAX_VALUE : seconds * NANOS_PER_SECOND + nanos;
  }
}
