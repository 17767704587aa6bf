package dev.reform.collections.conformance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** The random choices of one move. Two dice with one seed make the same choices. */
final class Dice<T> {
  private final SplittableRandom random;
  private final Domain<T> domain;
  private final int spread;
  private final boolean nulls;
  private final boolean skipList;

  /** Creates dice that draw from the {@code spread} values in the middle of the domain. */
  Dice(long seed, Domain<T> domain, int spread, boolean nulls, boolean skipList) {
    this.random = new SplittableRandom(seed);
    this.domain = domain;
    this.spread = spread;
    this.nulls = nulls;
    this.skipList = skipList;
  }

  /** Tells whether the model is a skip list, which holds no null and has no writable entries. */
  boolean againstSkipList() {
    return skipList;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean flip() {
    return random.nextBoolean();
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  /** Returns an index that is now and then just outside a list of {@code size}. */
  int index(int size) {
    return below(size + 3) - 1;
  }

  T item() {
    return nulls && oneIn(40) ? null : nonNullItem();
  }

  private T nonNullItem() {
    return domain.get((Domain.SIZE - spread) / 2 + below(spread));
  }

  /** Returns a map value, from few enough that two are often equal. */
  String value() {
    return oneIn(skipList ? 200 : 6) ? null : "v" + below(3);
  }

  /** Returns a list or a set, mostly short, that seldom holds null. */
  Collection<T> items() {
    List<T> items = new ArrayList<>();
    for (int left = below(oneIn(4) ? spread / 8 + 2 : 5); left > 0; left--) {
      items.add(nonNullItem());
    }
    items.add(below(items.size() + 1), item());
    return oneIn(12) ? new ArrayList<>() : flip() ? items : new LinkedHashSet<>(items);
  }

  /** Returns a pure test that mostly accepts few things, and sometimes half. */
  Predicate<Object> rare() {
    int odds = oneIn(12) ? 2 : 40;
    int salt = random.nextInt();
    return item -> mix(item, salt) % odds == 0;
  }

  /** Goes by the text, since the hash codes of some domains are all the same. */
  private static int mix(Object item, int salt) {
    return String.valueOf(item).chars().reduce(salt, (hash, c) -> (hash ^ c) * 0x01000193) >>> 8;
  }
}
