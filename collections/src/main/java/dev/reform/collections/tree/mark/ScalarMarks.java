package dev.reform.collections.tree.mark;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Marks the keys of one class that is in essence a number. Only final, immutable classes qualify,
 * since a mark is worked out once.
 *
 * @param flip all ones to reverse the order, or else 0
 */
record ScalarMarks(Class<?> type, boolean isExact, long flip) implements Abbreviation {
  private static final long NANOS_PER_SECOND = 1_000_000_000L;

  /** About 292 years: more seconds than this, in nanoseconds, would overflow a long. */
  private static final long MAX_SECONDS = Long.MAX_VALUE / NANOS_PER_SECOND - 1;

  private static final List<Class<?>> EXACT =
      List.of(
          Long.class,
          Integer.class,
          Double.class,
          LocalDate.class,
          Character.class,
          Short.class,
          Byte.class,
          Float.class);

  private static final List<Class<?>> INEXACT =
      List.of(Instant.class, LocalDateTime.class, Duration.class, UUID.class);

  /** Made once, so that a small tree spends no memory on its abbreviation. */
  private static final List<ScalarMarks> ASCENDING = all(0);

  private static final List<ScalarMarks> DESCENDING = all(-1);

  private static List<ScalarMarks> all(long flip) {
    List<ScalarMarks> all = new ArrayList<>();
    for (List<Class<?>> types : List.of(EXACT, INEXACT)) {
      for (Class<?> type : types) {
        all.add(new ScalarMarks(type, EXACT.contains(type), flip));
      }
    }
    return all;
  }

  static @Nullable ScalarMarks choose(@Nullable Object sample, boolean reversed) {
    for (ScalarMarks marks : reversed ? DESCENDING : ASCENDING) {
      if (sample != null && sample.getClass() == marks.type) {
        return marks;
      }
    }
    return sample instanceof Enum<?> constant && sample.getClass() == constant.getDeclaringClass()
        ? new ScalarMarks(constant.getDeclaringClass(), true, reversed ? -1 : 0)
        : null;
  }

  @Override
  public long of(@Nullable Object key) {
    if (key == null || key.getClass() != type) {
      return NONE;
    } else if (key instanceof Long number) {
      return number ^ flip;
    }
    return (key instanceof Integer number ? number : ofOther(key)) ^ flip;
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
