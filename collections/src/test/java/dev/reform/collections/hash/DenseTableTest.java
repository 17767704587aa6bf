package dev.reform.collections.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Items;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** How a table sizes itself, and what its own iterators check. */
class DenseTableTest {
  private static DenseHashSet<Integer> numbers(int len) {
    return DenseHashSet.from(Items.range(0, len));
  }

  @Test
  void anEmptyTableIsSizedByTheHint() {
    assertEquals(50, numbers(50).capacity());
    assertEquals(5, DenseHashSet.of(1, 2, 3, 4, 5).capacity());
    assertEquals(50, DenseHashMap.from(Items.range(0, 50).map(n -> Map.entry(n, n))).capacity());
    assertEquals(
        50, DenseHashSet.from(Items.range(0, 50).map(Domain::colliding)).copy().capacity());
  }

  @Test
  void aTablePacksInPlaceOnlyIfThatFreesAQuarter() {
    for (int kept : new int[] {36, 37}) {
      DenseHashSet<Integer> set = numbers(48);
      set.retain(n -> n >= 48 - kept);
      set.insert(-1);
      assertEquals(kept == 36 ? 48 : 96, set.capacity());
    }
  }

  @Test
  void aCopyCallsNoKey() {
    Fuse fuse = new Fuse();
    DenseHashSet<Key> set = DenseHashSet.from(Items.range(0, 50).map(id -> new Key(id, fuse)));
    assertEquals(0, fuse.callsDuring(set::copy));
  }

  @Test
  void keysThatDifferInOneBitGetDifferentHashes() {
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      assertNotEquals(Table.mix(0), Table.mix(1 << bit));
    }
  }

  @Test
  void aViewsIteratorEndsAndFailsFast() {
    DenseHashSet<Integer> set = numbers(1);
    Iterator<Integer> ended = set.asSet().iterator();
    assertEquals(0, ended.next());
    assertThrows(NoSuchElementException.class, ended::next);

    set.insert(1);
    assertThrows(ConcurrentModificationException.class, ended::next);
    assertThrows(ConcurrentModificationException.class, ended::remove);

    Iterator<Integer> unstarted = set.asSet().iterator();
    set.intoIter();
    assertThrows(IllegalStateException.class, unstarted::hasNext);
    assertTrue(
        assertThrows(IllegalStateException.class, unstarted::remove)
            .getMessage()
            .contains("intoIter"));
  }

  @Test
  void aConsumedTableGivesUpItsArraysAndTheIteratorItsKeys() {
    DenseHashSet<Integer> set = numbers(3);
    Object[] slots = set.table.slots;
    IntoIter<Integer> items = set.intoIter();
    assertEquals(0, set.table.capacity());
    assertEquals(3, items.fold(0, Integer::sum));
    assertFalse(Arrays.stream(slots).anyMatch(Objects::nonNull));
  }
}
