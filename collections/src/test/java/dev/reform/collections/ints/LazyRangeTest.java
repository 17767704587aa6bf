package dev.reform.collections.ints;

import static dev.reform.core.Bound.included;
import static dev.reform.core.Bound.unbounded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.iter.Items;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/** A long range of small keys costs a step a word to count, so nothing counts it unasked. */
class LazyRangeTest {
  private static final int KEYS = 20_000;

  private final BitvSet set = Items.range(0, KEYS).collect(BitvSet::new);
  private final VecMap<Integer> map = set.stream().collect(VecMap.collector(k -> k, k -> k));

  private List<Spliterator<?>> tails() {
    return List.of(
        set.range(included(5), unbounded()).spliterator(),
        set.asSet().tailSet(5).spliterator(),
        set.asSet().tailSet(5, true).descendingSet().spliterator(),
        map.range(included(5), unbounded()).spliterator(),
        map.rangeMut(included(5), unbounded()).spliterator(),
        map.asMap().tailMap(5).entrySet().spliterator(),
        map.asMap().tailMap(5).values().spliterator());
  }

  @Test
  void aStreamIsNotToldTheSizeOfALongRange() {
    for (Spliterator<?> tail : tails()) {
      assertFalse(tail.hasCharacteristics(Spliterator.SIZED));
      assertEquals(KEYS - 5, StreamSupport.stream(tail, true).toList().size());
    }
    assertEquals(5, set.asSet().tailSet(5).stream().findFirst().orElseThrow());
  }

  @Test
  void aHintDoesNotCountALongRangeButLenDoes() {
    assertEquals(1, map.range(included(5), unbounded()).sizeHint());
    assertEquals(KEYS - 5, map.range(included(5), unbounded()).len());
  }

  @Test
  void theWholeAndAShortRangeAreStillSized() {
    assertTrue(set.asSet().spliterator().hasCharacteristics(Spliterator.SIZED));
    assertEquals(KEYS, map.iter().sizeHint());
    assertEquals(96, set.range(included(5), included(100)).sizeHint());
  }
}
