package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Str;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.internal.engine.Cursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How a table chooses its form, its size and its hash function. */
class TableTest {
  private static Table<Object, Object> table(int size, IntFunction<Object> keys) {
    return fill(Table.empty(true), size, keys);
  }

  private static Table<Object, Object> fill(
      Table<Object, Object> table, int size, IntFunction<Object> keys) {
    IntStream.range(table.size(), size).forEach(id -> table.put(keys.apply(id), id));
    Soundness.check(table);
    return table;
  }

  private static Table<Object, Object> hinted(int size) {
    Table<Object, Object> table = Table.empty(true);
    table.setHint(size);
    return table;
  }

  private static List<Integer> capacitiesUpTo(int size, Table<Object, Object> table) {
    return IntStream.rangeClosed(1, size)
        .peek(id -> table.put(id, id))
        .mapToObj(id -> table.allocated())
        .distinct()
        .toList();
  }

  private static int longestChain(Table<?, ?> table) {
    Index index = table.index;
    int longest = 0;
    for (int link : index.heads) {
      int length = 0;
      for (; link != 0; length++) {
        link = index.nextAt(link & (index.heads.length - 1));
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }

  @Test
  void aSmallTableHasNoIndexAndCanLoseItAgain() {
    assertNull(table(8, id -> id).index);
    Table<Object, Object> table = table(9, id -> id);
    assertNotNull(table.index);
    table.delete(3);
    WholeTable.shrinkToFit(table);
    assertNull(table.index);
    assertEquals(List.of(0, 1, 2, 4, 5, 6, 7, 8), List.of(WholeTable.keys(table)));
    assertEquals(7, table.find(8));
  }

  @Test
  void aHintAllocatesNothingAndHastensGrowth() {
    assertEquals(List.of(4, 8, 12, 20, 32, 48, 96, 192), capacitiesUpTo(100, Table.empty(true)));
    assertEquals(List.of(2, 4), capacitiesUpTo(3, hinted(1)));
    Table<Object, Object> hinted = hinted(1000);
    assertEquals(List.of(0, 1024), List.of(hinted.allocated(), hinted.capacity()));
    assertEquals(List.of(4, 8, 128, 512, 1024, 2048), capacitiesUpTo(1025, hinted));
    Table<Object, Object> huge = hinted(Integer.MAX_VALUE);
    WholeTable.shrinkToFit(huge);
    assertEquals(0, huge.capacity());
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void aTablePacksInPlaceOnlyIfThatFreesEnough() {
    int[][] cases = {
      {8, 7, 8}, {48, 30, 48}, {48, 31, 96}, {8192, 6144, 8192}, {8192, 6145, 12288}
    };
    for (int[] each : cases) {
      Table<Object, Object> table = table(each[0], id -> id);
      table.retain((key, value) -> (Integer) key >= each[0] - each[1]);
      table.allowReuse();
      Object[] slots = table.slots;
      table.put(-1, -1);
      assertEquals(each[2], table.allocated());
      assertEquals(each[2] == each[0], slots == table.slots);
      Soundness.check(table);
    }
  }

  @Test
  void theArrayThatUncheckedLookUpsReadNeverHoldsASecondKeyAtAPosition() {
    List<Consumer<Table<Object, Object>>> removals =
        List.of(Table::clear, table -> table.removeAt(table.last()), table -> table.removeAt(0));
    for (int size : new int[] {3, 8, 15, 20}) {
      for (Consumer<Table<Object, Object>> removal : removals) {
        Table<Object, Object> table = table(size, id -> id);
        Object[] slots = table.slots;
        removal.accept(table);
        Object[] before = slots.clone();
        assertFalse(table.reusesPositions());
        table.put("new", "new");
        assertTrue(table.reusesPositions());
        assertTrue(Arrays.equals(before, slots));
      }
    }
  }

  @Test
  void consecutiveNumbersKeepTheirLocalityAndNeverCollide() {
    Table<Object, Object> table = table(100_000, id -> id);
    assertFalse(table.index.scattered);
    assertEquals(1, longestChain(table));
  }

  @Test
  void aWeakHashIsOneShortChain() {
    Fuse fuse = new Fuse();
    IntFunction<Object> cells = id -> new Key(id, 31 * (id / 200) + id % 200, fuse);
    Table<Object, Object> table = table(200 * 200, cells);
    assertFalse(table.index.scattered);
    assertNull(table.collisions());
    assertTrue(fuse.callsDuring(() -> table.find(cells.apply(20_100))) <= 1 + 7);
  }

  @Test
  void keysThatShareTheirLowBitsAreScattered() {
    for (int stride : new int[] {1 << 6, 1 << 10, 0x10001, 0x10001 << 3}) {
      assertTrue(longestChain(table(4_000, id -> id * stride)) < 2 * Index.LONG);
    }
    IntStream.range(0, Integer.SIZE)
        .forEach(bit -> assertNotEquals(Scatter.mix(0), Scatter.mix(1 << bit)));
  }

  @Test
  void keysThatCollideOnlyInFewerBucketsAreScatteredThen() {
    Table<Object, Object> roomy = Table.empty(true);
    WholeTable.reserve(roomy, 1 << 16);
    fill(roomy, 128, id -> id << 9);
    assertFalse(roomy.index.scattered);
    assertTrue(longestChain(WholeTable.copy(roomy)) < 2 * Index.LONG);
    WholeTable.shrinkToFit(roomy);
    assertTrue(longestChain(roomy) < 2 * Index.LONG);
    Soundness.check(roomy);
  }

  /** Each of these asks the keys of a small table for their hashes. */
  private static final List<Consumer<Table<Object, Object>>> INDEXING =
      List.of(
          table -> table.put("ninth", 9),
          table -> WholeTable.reserve(table, 50),
          table -> Links.moveLast(table, 2),
          table -> Links.moveFirst(table, 2));

  @Test
  void aKeyThatThrowsWhileASmallTableGetsItsIndexChangesNothing() {
    for (Consumer<Table<Object, Object>> indexing : INDEXING) {
      int calls =
          Fuse.atEveryCall(
              fuse -> {
                Table<Object, Object> table = table(8, id -> new Key(id, fuse));
                Object[] before = table.slots.clone();
                int expected = table.modCount();
                if (fuse.blowsDuring(() -> indexing.accept(table))) {
                  assertTrue(Arrays.equals(before, table.slots) && expected == table.modCount());
                }
                Soundness.check(table);
              });
      assertTrue(calls >= 8);
    }
  }

  @Test
  void aKeyThatMeddlesWhileASmallTableGetsItsIndexIsReported() {
    for (Consumer<Table<Object, Object>> indexing : INDEXING) {
      Fuse fuse = new Fuse(5);
      Table<Object, Object> table = table(8, id -> new Key(id, fuse));
      assertThrows(
          ConcurrentModificationException.class,
          () -> fuse.interfere(() -> indexing.accept(table), () -> table.removeAt(0)));
      assertEquals(7, table.size());
      Soundness.check(table);
    }
  }

  /** Its {@code equals} casts without looking, which java.util forgives while hashes differ. */
  private record Careless(int id) {
    @Override
    @SuppressWarnings({"EqualsUnsafeCast", "EqualsBrokenForNull"})
    public boolean equals(Object other) {
      return ((Careless) other).id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Test
  void aSharedTagShowsNoKeyAStrangerOrNull() {
    Table<Object, Object> strangers = table(2, id -> id == 0 ? null : -1);
    Table<String, Object> onlyNull = Table.empty(false);
    onlyNull.put(null, null);
    for (int id = 1; id < 2_000; id++) {
      assertEquals(NONE, strangers.find(new Careless(id)));
      assertEquals(NONE, onlyNull.findBorrowed(Str.of("" + id)));
    }
  }

  @Test
  void aTableWhoseKeysNoLongerCollideShedsItsTrees() {
    Fuse fuse = new Fuse();
    assertNull(table(Index.LONG, id -> new Key(id, 0, fuse)).collisions());
    Table<Object, Object> table = table(60, id -> id < 30 ? id + 1 : new Key(id, 0, fuse));
    assertNotNull(table.collisions());
    table.retain((key, value) -> key instanceof Integer);
    WholeTable.shrinkToFit(table);
    assertNull(table.collisions());
  }

  @Test
  void aConsumedTableGivesUpItsArraysAndTheCursorItsKeys() {
    Table<Object, Object> table = table(3, id -> id);
    Object[] slots = table.slots;
    List<Object> keys = new ArrayList<>();
    for (Cursor<Object, Object> cursor = WholeTable.intoCursor(table); cursor.hasMore(); ) {
      cursor.stepFront();
      keys.add(cursor.key());
      cursor.remove();
    }
    assertEquals(List.of(0, 1, 2), keys);
    assertSame(Table.NO_SLOTS, table.slots);
    assertTrue(Arrays.stream(slots).allMatch(slot -> slot == null));
  }

  @Test
  void theCheckerCanFail() {
    List<Consumer<Table<Object, Object>>> damages =
        List.of(
            table -> table.index.holes++,
            table -> table.index.heads[5] = 0,
            table -> table.index.heads[5] |= Index.MORE,
            table -> table.index.cells[0] += 1L << 52,
            table -> table.slots[39] = "stale");
    for (Consumer<Table<Object, Object>> damage : damages) {
      Table<Object, Object> table = table(15, id -> id);
      damage.accept(table);
      assertThrows(AssertionError.class, () -> Soundness.check(table));
    }
  }
}
