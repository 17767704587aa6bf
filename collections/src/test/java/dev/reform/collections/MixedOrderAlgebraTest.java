package dev.reform.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.collections.tree.BTreeSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Set algebra answers in the left set's order, whatever the right set's comparator. */
class MixedOrderAlgebraTest {
  static final int MAX = 30;

  @Property(seed = "235", tries = 200)
  void answersInTheLeftOrder(
      @ForAll @Size(max = 20) Set<@IntRange(max = MAX) Integer> a,
      @ForAll @Size(max = 20) Set<@IntRange(max = MAX) Integer> b,
      @ForAll boolean reversed) {
    BTreeSet<Integer> left = BTreeSet.from(a);
    BTreeSet<Integer> right = new BTreeSet<>(Comparator.comparingInt(n -> reversed ? -n : n));
    right.extend(b);

    assertEquals(those(n -> a.contains(n) || b.contains(n)), left.union(right).stream().toList());
    assertEquals(
        those(n -> a.contains(n) && b.contains(n)), left.intersection(right).stream().toList());
    assertEquals(
        those(n -> a.contains(n) && !b.contains(n)), left.difference(right).stream().toList());
    assertEquals(
        those(n -> a.contains(n) != b.contains(n)),
        left.symmetricDifference(right).stream().toList());
  }

  private static List<Integer> those(IntPredicate test) {
    return IntStream.rangeClosed(0, MAX).filter(test).boxed().toList();
  }
}
