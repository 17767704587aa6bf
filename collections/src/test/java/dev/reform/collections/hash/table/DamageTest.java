package dev.reform.collections.hash.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Str;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

/** The damage that two racing writers can do, made by hand. No call may hang on it. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
  private static final int SIZE = 20;

  private static Table<Object, Object> table(int size, IntFunction<Object> keys) {
    Table<Object, Object> table = Table.empty(true);
    IntStream.range(0, size).forEach(id -> table.put(keys.apply(id), id));
    return table;
  }

  /** Makes the bucket of the entry at position 5 lead to that entry for ever. */
  private static Table<Object, Object> withCircularChain() {
    Table<Object, Object> table = table(SIZE, Character::toString);
    int link = table.index.heads[5] | Index.MORE;
    table.index.heads[5] = link;
    table.index.cells[5] |= Integer.toUnsignedLong(link);
    return table;
  }

  private static void assertDamaged(Executable call) {
    String message = assertThrows(ConcurrentModificationException.class, call).getMessage();
    assertTrue(message.contains("threads"), message);
  }

  @Test
  void aSearchOfACircularChainReportsTheDamage() {
    Table<Object, Object> table = withCircularChain();
    int sameBucket = 5 + table.index.heads.length;
    for (Object absent : List.of(sameBucket, 5L)) {
      assertDamaged(() -> table.lookup(absent));
      assertDamaged(() -> table.delete(absent));
      assertDamaged(() -> table.put(absent, 0));
    }
    assertDamaged(() -> table.lookupBorrowed(Casts.cast(Str.of("\0\5")), Part.KEY));
    assertEquals(5, table.lookup("\5"));
    assertEquals(6, table.lookup("\6"));
  }

  @Test
  void removingAnEntryThatItsChainHasLostReportsTheDamage() {
    Table<Object, Object> table = withCircularChain();
    table.index.heads[6] = table.index.heads[5];
    assertDamaged(() -> table.removeAt(6));
  }

  @Test
  void aWalkOfCircularLinksEndsAtTheSize() {
    Table<Object, Object> table = table(SIZE, id -> id);
    Links.moveLast(table, 0);
    table.index.links.ring[2 * 3 + 3] = 1;
    List<Object> keys = new ArrayList<>();
    table.keyIterator().forEachRemaining(keys::add);
    table.forEach((key, value) -> keys.add(key));
    keys.addAll(List.of(WholeTable.keys(table)));
    keys.addAll(List.of(WholeTable.values(table)));
    assertEquals(4 * SIZE, keys.size());
    assertEquals(SIZE, WholeTable.copy(table).size());
  }

  @Test
  void aSizeThatCountsLostEntriesIsReportedByAWalk() {
    Table<Object, Object> table = table(SIZE, id -> id);
    table.index.holes--;
    assertDamaged(() -> table.keyIterator().forEachRemaining(key -> {}));
    assertDamaged(() -> table.put(-1, -1));
  }

  @Test
  void aCircularCollisionTreeEndsEverySearch() {
    Fuse fuse = new Fuse();
    Table<Object, Object> table = table(40, id -> new Key(id, 0, fuse));
    CollisionTree.Node last = table.collisions().nodes[39];
    last.right = last.tree.root;
    assertSame(Absent.ABSENT, table.lookup(new Key(99, 0, fuse)));
    assertSame(Absent.ABSENT, table.lookup(0L));
    assertEquals(39, table.lookup(new Key(39, 0, fuse)));
  }

  /** The key's {@code equals} stands in for a writer that runs in the middle of a look-up. */
  @Test
  void aLookUpNeverGivesTheValueOfAKeyThatHasTakenThePosition() {
    for (int size : new int[] {3, SIZE}) {
      Fuse fuse = new Fuse(2); // The first call is of hashCode.
      Table<Object, Object> table = table(size, id -> new Key(id, fuse));
      fuse.interfere(
          () -> assertEquals(size - 1, table.lookup(new Key(size - 1, fuse))),
          () -> {
            table.removeAt(size - 1);
            table.put("another", "another's");
          });
    }
  }

  @Test
  void aLookUpFindsAKeyThatAWriterHasLeftAlone() {
    Fuse fuse = new Fuse(2);
    Table<Object, Object> table = table(SIZE, id -> new Key(id, fuse));
    fuse.interfere(
        () -> assertEquals(7, table.lookup(new Key(7, fuse))), () -> table.put("grows it", 0));
    assertEquals(SIZE + 1, table.size());
  }
}
