package dev.reform.collections.unboxed.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class OccupancyTest {
  @Test
  void skipsToTheNearestBlockInUseAtEveryDepth() {
    Random random = new Random(1);
    for (int slots : new int[] {128, 1 << 12, 1 << 13, 1 << 20}) {
      Occupancy occupancy = new Occupancy(slots);
      TreeSet<Integer> occupied = new TreeSet<>();
      for (int step = 0; step < 2000; step++) {
        int slot = random.nextInt(slots);
        if (random.nextInt(8) < occupied.size()) {
          occupancy.remove(step % 2 == 0 ? occupied.pollFirst() : occupied.pollLast());
        } else if (occupied.add(slot)) {
          occupancy.add(slot);
        }
        int from = random.nextInt(slots);
        Integer above = occupied.ceiling(from & ~63);
        Integer below = occupied.floor(from | 63);
        assertEquals(
            above == null ? slots : Math.max(from, above & ~63), occupancy.skipEmpty(from, 1));
        assertEquals(
            below == null ? -1 : Math.min(from, below | 63), occupancy.skipEmpty(from, -1));
      }
    }
  }
}
