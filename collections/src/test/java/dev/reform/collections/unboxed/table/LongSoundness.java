package dev.reform.collections.unboxed.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntPredicate;

/** Checks every invariant of a {@link LongTable}. */
public final class LongSoundness {
  private LongSoundness() {}

  /** Throws AssertionError unless {@code table} is sound. */
  public static void check(LongTable<?> table) {
    int slots = table.slots();
    assertEquals(1, Integer.bitCount(slots), "The slots are not a power of two");
    assertTrue(table.size <= table.capacity(), "The table is too full");
    assertTrue(table.reach <= Probing.greatestDistance(slots - 1), "The reach is too great");
    assertEquals(0, table.keyAt(slots), "The slot of the key 0 holds another key");
    int keys = 0;
    int totalDistance = 0;
    for (int slot = 0; slot <= slots; slot++) {
      long key = table.keyAt(slot);
      if (key != 0 || (slot == slots && table.hasZero)) {
        keys++;
        totalDistance +=
            key == 0 ? 0 : (slot - Probing.home(key, table.seed, slots - 1)) & (slots - 1);
        assertEquals(slot, table.find(key), "A key is repeated, or cannot be found");
      } else if (table.numbers != null) {
        assertEquals(0, table.numberAt(slot), "An empty slot has a number");
      } else {
        assertNull(table.valueAt(slot), "An empty slot has a value");
      }
    }
    assertEquals(keys, table.size, "The size is not the number of keys");
    assertEquals(totalDistance, table.totalDistance, "The total distance is wrong");
    if (table.occupancy == null) {
      assertFalse(table.isSparse(), "A sparse table has no counts");
    } else {
      checkCounts(table.occupancy, slots, slot -> table.keyAt(slot) != 0);
    }
  }

  private static void checkCounts(Occupancy occupancy, int slots, IntPredicate occupied) {
    byte[] counts = new byte[slots / Occupancy.BLOCK];
    for (int slot = 0; slot < slots; slot++) {
      if (occupied.test(slot)) {
        counts[slot / Occupancy.BLOCK]++;
      }
    }
    assertArrayEquals(counts, occupancy.counts, "A block is miscounted");
    if (occupancy.upper != null) {
      checkCounts(occupancy.upper, counts.length, block -> counts[block] != 0);
    }
  }
}
