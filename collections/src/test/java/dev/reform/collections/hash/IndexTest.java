package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.LANES;
import static dev.reform.collections.hash.Index.MANY;
import static dev.reform.collections.hash.Index.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Drives an index with chosen hashes, which the seed keeps a table's tests from doing. */
class IndexTest {
  private static final int CAPACITY = 48;
  private static final int SLOTS = 64;

  private final Index index = new Index(CAPACITY);
  private final int[] hashes = new int[CAPACITY];

  private void add(int hash, int position) {
    hashes[position] = hash;
    index.add(hash, position);
  }

  private List<Integer> positionsOf(int hash) {
    List<Integer> positions = new ArrayList<>();
    for (int slot = NONE; (slot = index.next(hash, hashes, slot)) != NONE; ) {
      positions.add(index.position(slot));
    }
    return positions;
  }

  @Test
  void capacitiesAreThreeQuartersOfAPowerOfTwo() {
    assertEquals(
        List.of(3, 3, 6, 6, 12, 48, 96, Index.LIMIT),
        IntStream.of(0, 3, 4, 6, 7, 48, 49, Index.LIMIT).mapToObj(Index::roundUp).toList());
    assertEquals(SLOTS, index.slots.length);
  }

  @Test
  void aGuessTellsApartTheTagsOfOneHome() {
    for (int position = 0; position < 3 * LANES; position++) {
      add(position * SLOTS, position);
    }
    for (int position = 0; position < 3 * LANES; position++) {
      assertEquals(position, index.guess(position * SLOTS));
    }
    assertEquals(NONE, index.guess(3 * LANES * SLOTS));
  }

  @Test
  void aSearchYieldsJustTheEntriesWithItsHash() {
    for (int position = 0; position < 10; position++) {
      add(SLOTS + position % 2, position);
    }
    assertEquals(List.of(0, 2, 4, 6, 8), positionsOf(SLOTS));
    assertEquals(List.of(1, 3, 5, 7, 9), positionsOf(SLOTS + 1));
    assertEquals(List.of(), positionsOf(SLOTS + 2));
  }

  @Test
  void removalLeavesNoTrace() {
    IntStream.range(0, LANES + MANY - 1).forEach(position -> add(Integer.MAX_VALUE, position));
    assertEquals(MANY - 1, index.passed(index.home(Integer.MAX_VALUE), Integer.MAX_VALUE));
    IntStream.range(0, LANES + MANY - 1).forEach(gone -> index.remove(Integer.MAX_VALUE, gone));
    assertTrue(Arrays.equals(new int[SLOTS], index.slots));
    assertTrue(Arrays.equals(new char[SLOTS / LANES], index.counters));
  }

  @Test
  void aFullCounterStaysFullAndHidesNothing() {
    IntStream.range(0, CAPACITY).forEach(position -> add(5, position));
    IntStream.range(0, CAPACITY - 1).forEach(position -> index.remove(5, position));
    assertEquals(MANY, index.passed(index.home(5), 5));
    assertEquals(0, index.passed(index.home(5), 6));
    assertEquals(CAPACITY - 1, index.guess(5));
    assertEquals(List.of(CAPACITY - 1), positionsOf(5));
  }

  @Test
  void aMissEndsEvenWhenEveryCounterIsFull() {
    Arrays.fill(index.counters, Character.MAX_VALUE);
    assertEquals(NONE, index.guess(Integer.MAX_VALUE));
    assertEquals(List.of(), positionsOf(Integer.MAX_VALUE));
  }

  @Test
  void everyStrideVisitsEveryBucket() {
    for (int top = 0; top < 256; top++) {
      int hash = top << 23;
      IntStream buckets = IntStream.iterate(0, bucket -> index.following(bucket, hash));
      assertEquals(SLOTS / LANES, buckets.limit(SLOTS / LANES).distinct().count());
    }
  }
}
