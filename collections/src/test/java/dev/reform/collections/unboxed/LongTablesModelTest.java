package dev.reform.collections.unboxed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.unboxed.table.LongChosenKeys;
import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The three shapes take the same random steps as a HashMap, and are checked after each. */
class LongTablesModelTest {
  private static final long[] EDGES = {0, -1, 1, Long.MIN_VALUE, Long.MAX_VALUE};

  private final SplittableRandom random = new SplittableRandom(24);
  private final Map<Long, Long> model = new HashMap<>();
  private LongSet set = new LongSet();
  private LongMap<Long> objects = new LongMap<>();
  private LongLongMap numbers = new LongLongMap();

  @Test
  void withTheKeysThatSentinelsAreMadeOf() {
    play(EDGES);
  }

  @Test
  void withRandomKeys() {
    play(LongStream.concat(LongStream.of(EDGES), random.longs(300)).toArray());
  }

  @Test
  void withAClusterThatWrapsRound() {
    LongStream atTheStart = LongStream.of(LongChosenKeys.oneForEachSlot(8, 32));
    play(LongStream.concat(LongStream.of(LongChosenKeys.atTheEnd(12)), atTheStart).toArray());
  }

  @Test
  void withKeysThatForceARandomHash() {
    play(LongChosenKeys.atTheEnd(150));
  }

  private void play(long[] keys) {
    int largest = 0;
    for (int step = 0; step < 1500; step++) {
      if (random.nextInt(30) == 0) {
        changeMany();
      } else {
        changeOne(keys[random.nextInt(keys.length)], EDGES[random.nextInt(EDGES.length)]);
      }
      List.of(set, objects, numbers).forEach(LongTables::check);
      if (step % 8 == 0) {
        assertContents();
      }
      largest = Math.max(largest, model.size());
    }
    assertTrue(largest > keys.length / 4, "The tables stayed small");
  }

  private void changeOne(long key, long value) {
    Option<Long> old = Option.ofNullable(model.get(key));
    assertEquals(old.isSome(), set.contains(key));
    assertEquals(old, objects.get(key));
    assertEquals(old, numbers.get(key).boxed());
    switch (random.nextInt(4)) {
      case 0 -> {
        model.remove(key);
        assertEquals(old.isSome(), set.remove(key));
        assertEquals(old, objects.take(key));
        assertEquals(old, numbers.take(key).boxed());
      }
      case 1 -> {
        long sum = model.merge(key, value, Long::sum);
        set.extendOne(key);
        assertEquals(sum, objects.entry(key).andModify(was -> was + value).orInsert(value));
        assertEquals(sum, numbers.add(key, value));
      }
      default -> {
        model.put(key, value);
        assertEquals(old.isNone(), set.insert(key));
        assertEquals(old, objects.insert(key, value));
        assertEquals(old, numbers.insert(key, value).boxed());
      }
    }
  }

  private void changeMany() {
    int choice = random.nextInt(20);
    if (choice == 0) {
      model.clear();
      set.clear();
      objects.clear();
      numbers.clear();
    } else if (choice < 3) {
      set.reserve(400);
      objects.reserve(400);
      numbers.reserve(400);
    } else if (choice < 9) {
      set.shrinkToFit();
      objects.shrinkToFit();
      numbers.shrinkToFit();
    } else if (choice < 11) {
      set = set.copy();
      objects = LongMap.from(objects);
      numbers.extend(numbers.drain());
    } else {
      removeSome(choice % 2 == 0);
    }
  }

  /** Each key must be asked about once, although removals move others. */
  private void removeSome(boolean byIterator) {
    List<Long> before = model.keySet().stream().sorted().toList();
    model.keySet().removeIf(key -> random.nextInt(4) == 0);
    for (int shape = 0; shape < 3; shape++) {
      List<Long> asked = new ArrayList<>();
      LongPredicate keep = key -> asked.add(key) && model.containsKey(key);
      if (byIterator) {
        for (Iterator<Long> keys = keySets().get(shape).iterator(); keys.hasNext(); ) {
          if (!keep.test(keys.next())) {
            keys.remove();
          }
        }
      } else if (shape == 0) {
        set.retain(keep);
      } else if (shape == 1) {
        objects.retain((key, value) -> keep.test(key));
      } else {
        numbers.retain((key, value) -> keep.test(key));
      }
      Collections.sort(asked);
      assertEquals(before, asked);
    }
  }

  private List<Set<Long>> keySets() {
    return List.of(set.asSet(), objects.asMap().keySet(), numbers.asMap().keySet());
  }

  private void assertContents() {
    List<Long> forwards = new ArrayList<>();
    set.forEachLong(forwards::add);
    assertEquals(model.keySet(), new HashSet<>(forwards));
    assertEquals(forwards, set.stream().parallel().boxed().toList());
    Collections.reverse(forwards);
    assertEquals(forwards, set.iter().rev().stream().toList());

    Map<Long, Long> seen = new HashMap<>();
    objects.forEach((key, value) -> seen.put(key, value));
    assertEquals(model, seen);
    seen.clear();
    numbers.forEach((key, value) -> seen.put(key, value));
    assertEquals(model, seen);
  }
}
