package dev.reform.collections.interval;

import java.math.BigInteger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The types in which a value has a next one, with nothing in between. */
@SuppressWarnings("ImmutableEnumChecker") // The least and greatest values are immutable.
enum Discrete {
  LONG(Long.MIN_VALUE, Long.MAX_VALUE),
  INTEGER(Integer.MIN_VALUE, Integer.MAX_VALUE),
  DATE(LocalDate.MIN, LocalDate.MAX),
  CHARACTER(Character.MIN_VALUE, Character.MAX_VALUE),
  SHORT(Short.MIN_VALUE, Short.MAX_VALUE),
  BYTE(Byte.MIN_VALUE, Byte.MAX_VALUE),
  BIG_INTEGER(null, null);

  /** The ends of the type, or null if it has none. */
  final @Nullable Object least;

  final @Nullable Object greatest;

  Discrete(@Nullable Object least, @Nullable Object greatest) {
    this.least = least;
    this.greatest = greatest;
  }

  /** Returns the type of {@code value}, or null if that is not discrete. */
  static @Nullable Discrete of(Object value) {
    if (value instanceof Long) {
      return LONG;
    } else if (value instanceof Integer) {
      return INTEGER;
    } else if (value instanceof LocalDate) {
      return DATE;
    } else if (value instanceof Character) {
      return CHARACTER;
    } else if (value instanceof Short) {
      return SHORT;
    } else if (value instanceof Byte) {
      return BYTE;
    }
    return value instanceof BigInteger ? BIG_INTEGER : null;
  }

  /** Tells whether {@code high} comes right after {@code low}, which is not the greatest value. */
  static boolean areAdjacent(Object low, Object high) {
    Discrete type = of(low);
    if (type == null || type != of(high) || type.ordinalOf(high) - type.ordinalOf(low) != 1) {
      return false;
    }
    return type != BIG_INTEGER || ((BigInteger) low).add(BigInteger.ONE).equals(high);
  }

  /** Tells whether {@code value} is the least of its type or, if {@code greatest}, the greatest. */
  static boolean isExtreme(Object value, boolean greatest) {
    Discrete type = of(value);
    return type != null && value.equals(greatest ? type.greatest : type.least);
  }

  /** Numbers the values of this type consecutively. The numbers of BigIntegers wrap round. */
  long ordinalOf(Object value) {
    if (this == DATE) {
      return ((LocalDate) value).toEpochDay();
    }
    return this == CHARACTER ? (Character) value : ((Number) value).longValue();
  }
}
