package dev.reform.collections.hash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Kinds of key that take different ways through a table. Each call makes a new object. */
enum Domain {
  SPREAD(id -> id == 0 ? null : "key" + id),
  ONE_HASH(Domain::colliding),
  FEW_HASHES(id -> new Ordered(id, id % 9, id)),
  TIES(id -> new Ordered(id, id % 2, id / 8)),
  UNORDERED(id -> new ArrayList<>(List.of(id, -31 * id + id % 5))),
  MIXED(id -> id % 3 == 0 ? colliding(id) : id % 3 == 1 ? longBeside(id) : unorderedBeside(id));

  /** A key whose hash and place in the order are chosen freely. */
  record Ordered(int id, int hash, int rank) implements Comparable<Ordered> {
    @Override
    public boolean equals(Object other) {
      return other instanceof Ordered key && key.id == id;
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public int compareTo(Ordered other) {
      return Integer.compare(rank, other.rank);
    }
  }

  /** The hash code of every {@link #colliding} string. */
  static final int SHARED_HASH = colliding(0).hashCode();

  @SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
  private final IntFunction<Object> keys;

  Domain(IntFunction<Object> keys) {
    this.keys = keys;
  }

  Object key(int id) {
    return keys.apply(id);
  }

  /** Returns one of 4,096 strings with one hash code. */
  static String colliding(int id) {
    StringBuilder text = new StringBuilder();
    for (int bit = 11; bit >= 0; bit--) {
      text.append((id >> bit & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  private static Object longBeside(int id) {
    return (long) id << 32 | Integer.toUnsignedLong(id ^ SHARED_HASH);
  }

  private static Object unorderedBeside(int id) {
    return List.of(id, SHARED_HASH - 31 * (31 + id));
  }
}
