package dev.reform.collections.contract;

import dev.reform.collections.fixtures.Chaos;
import java.util.function.IntFunction;

/**
 * What a collection is filled with. Tests speak of ids from 0; a greater id gives a greater key
 * (but for bits), and each call gives a new object.
 */
enum Domain {
  INTEGERS(id -> 1000 + id),
  STRINGS(id -> "key" + (10_000_000 + id)),
  COLLIDING(id -> Chaos.collidingString(17, id)),
  /** Far enough apart that a few dozen span several words. */
  SMALL_INTS(id -> id * 7),
  /** Negative and positive, and differing in several bytes. */
  LONGS(id -> (id - 9L) * 0x01_0003_0047L),
  /** The same for ints. Id 10 gives 0. */
  INTS(id -> (id - 10) * 0x3047),
  DOUBLES(id -> (id - 10) / 4.0),
  BITS(id -> Integer.bitCount(id) % 2 == 1);

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final IntFunction<Object> keys;

  Domain(IntFunction<Object> keys) {
    this.keys = keys;
  }

  Object key(int id) {
    return keys.apply(id);
  }

  /** Tells whether the collection takes any object, rather than one primitive type. */
  boolean isObjects() {
    return this == INTEGERS || this == STRINGS || this == COLLIDING;
  }
}
