package dev.reform.collections.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/** How a set sizes itself, and what its own iterators check. */
class DenseHashSetTest {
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
  void aCopyCallsNoKey() {
    Fuse fuse = new Fuse();
    DenseHashSet<Key> set = DenseHashSet.from(Items.range(0, 50).map(id -> new Key(id, fuse)));
    assertEquals(0, fuse.callsDuring(set::copy));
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
  void iteratorsJumpOverHolesToo() {
    for (int len : new int[] {8, 40}) {
      DenseHashSet<Integer> set = numbers(len);
      set.retain(n -> n % 2 == 1);
      Iter<Integer> odd = set.iter();
      assertEquals(Option.some(3), odd.nth(1));
      assertEquals(Option.some(len - 3), odd.nthBack(1));
      assertEquals(len / 2 - 4, odd.count());
      assertEquals(Option.some(len - 5), set.copy().intoIter().nthBack(2));
      assertEquals(Option.some(5), set.drain().nth(2));
    }
  }
}
