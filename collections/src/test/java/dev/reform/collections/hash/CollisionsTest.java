package dev.reform.collections.hash;

import static dev.reform.collections.hash.Domain.SHARED_HASH;
import static dev.reform.collections.hash.Domain.colliding;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.OrderedBorrow;
import dev.reform.borrow.Str;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.core.iter.Items;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** Keys with one hash code. */
class CollisionsTest {
  /** Comparable only with those whose content is of the same class. */
  private record Box(Comparable<Object> content) implements Comparable<Box> {
    @SuppressWarnings("unchecked")
    static Box of(Comparable<?> content) {
      return new Box((Comparable<Object>) content);
    }

    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Box box && content.equals(box.content);
    }

    @Override
    public int compareTo(Box other) {
      return content.compareTo(other.content);
    }
  }

  /** Equal by id, whichever class it is of. */
  private static class Twin {
    final int id;

    Twin(int id) {
      this.id = id;
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Twin twin && twin.id == id;
    }

    @Override
    public final int hashCode() {
      return 0;
    }
  }

  private static final class OrderedTwin extends Twin implements Comparable<OrderedTwin> {
    OrderedTwin(int id) {
      super(id);
    }

    @Override
    public int compareTo(OrderedTwin other) {
      return Integer.compare(id, other.id);
    }
  }

  private static final class ReversedTwin extends Twin implements Comparable<ReversedTwin> {
    ReversedTwin(int id) {
      super(id);
    }

    @Override
    public int compareTo(ReversedTwin other) {
      return Integer.compare(other.id, id);
    }
  }

  private static DenseHashSet<Object> collided(int len, Fuse fuse) {
    return DenseHashSet.from(Items.range(0, len).map(id -> new Key(2 * id, 0, fuse)));
  }

  @Test
  void aSearchCostsALogarithm() {
    Fuse fuse = new Fuse();
    DenseHashSet<Object> set = collided(4_000, fuse);
    for (int id = 0; id < 8_000; id += 37) {
      Key key = new Key(id, 0, fuse);
      assertTrue(fuse.callsDuring(() -> assertEquals(key.id() % 2 == 0, set.contains(key))) < 30);
    }
  }

  @Test
  void aStrIsFoundByOrder() {
    DenseHashSet<String> set = DenseHashSet.from(Items.range(0, 300).map(id -> colliding(2 * id)));
    for (int id = 0; id < 600; id++) {
      assertEquals(id % 2 == 0, set.contains(Str.of(colliding(id))));
    }
  }

  @Test
  void anUnorderedBorrowIsBuiltOnlyForALargeTree() {
    for (int len : new int[] {40, 400}) {
      DenseHashSet<Object> set = DenseHashSet.from(Items.range(0, len).map(Domain::colliding));
      StandIn borrow = new StandIn(colliding(len - 1));
      assertTrue(set.contains(borrow));
      assertEquals(len == 40 ? 0 : 1, borrow.built);
    }
  }

  @Test
  void keysThatRefuseToBeComparedAreStillFound() {
    List<Box> boxes =
        Items.range(0, 60).map(id -> Box.of(id % 2 == 0 ? id : "" + id)).stream().toList();
    DenseHashSet<Box> set = DenseHashSet.from(boxes);
    HashTables.check(set);
    assertTrue(boxes.stream().allMatch(set::contains));
    assertFalse(set.contains(Box.of(60)) || set.contains(Box.of("60")));
  }

  @Test
  void anEqualKeyOfAnotherClassFindsAndReplacesTheStoredOne() {
    DenseHashSet<Twin> set = DenseHashSet.from(Items.range(0, 30).map(OrderedTwin::new));
    Twin plain = new Twin(20);
    assertEquals(some(OrderedTwin.class), set.replace(plain).map(Object::getClass));
    HashTables.check(set);
    assertSame(plain, set.get(new OrderedTwin(20)).unwrap());
    assertEquals(30, set.len());
  }

  @Test
  void replacingAKeyKeepsItInItsTree() {
    Fuse fuse = new Fuse();
    DenseHashSet<Object> set = collided(500, fuse);
    Items.range(0, 500).forEach(id -> set.replace(new Key(2 * id, 0, fuse)));
    assertTrue(fuse.callsDuring(() -> set.contains(new Key(1, 0, fuse))) < 30);
  }

  @Test
  void stringsAreNotSearchedForAKeyOfAnotherOrder() {
    Fuse fuse = new Fuse();
    DenseHashSet<Object> set = DenseHashSet.from(Items.range(0, 500).map(Domain::colliding));
    assertTrue(fuse.callsDuring(() -> set.contains(new Key(1, SHARED_HASH, fuse))) < 30);
  }

  @Test
  void equalKeysOfTwoOrdersFindEachOther() {
    DenseHashSet<Twin> set = DenseHashSet.from(Items.range(0, 30).map(OrderedTwin::new));
    assertTrue(set.contains(new ReversedTwin(20)));
  }

  @Test
  void aKeyThatCannotBeComparedWithItsTreeStillFindsAnEqualOne() {
    DenseHashSet<Object> set = DenseHashSet.from(Items.range(0, 30).map(Domain::colliding));
    class Incomparable extends StandIn implements OrderedBorrow<Object> {
      Incomparable(Object key) {
        super(key);
      }

      @Override
      public int compareToKey(Object key) {
        throw new ClassCastException();
      }
    }
    assertTrue(set.contains(new Incomparable(colliding(20))));
  }

  @Test
  void aProbeThatOnlyEqualsAStringFindsIt() {
    DenseHashSet<Object> set = DenseHashSet.from(Items.range(0, 30).map(Domain::colliding));
    Object probe =
        new Object() {
          @Override
          public boolean equals(Object other) {
            return colliding(20).equals(other);
          }

          @Override
          public int hashCode() {
            return SHARED_HASH;
          }
        };
    assertEquals(some(colliding(20)), set.get(probe));
  }

  @Test
  void aKeyThatThrowsChangesNothing() {
    forEachOperation(
        (fuse, operation) -> {
          DenseHashSet<Object> set = collided(24, fuse);
          List<Object> before = set.stream().toList();
          if (fuse.blowsDuring(() -> operation.accept(set, fuse))) {
            assertEquals(before, set.stream().toList());
          }
          HashTables.check(set);
        });
  }

  /** The first call is {@code hashCode}, before which nothing has been looked at. */
  @Test
  void aKeyThatChangesTheTableIsReported() {
    int[] unreported = {0};
    forEachOperation(
        (fuse, operation) -> {
          DenseHashSet<Object> set = collided(24, fuse);

          try {
            fuse.interfere(() -> operation.accept(set, fuse), set::clear);
            unreported[0] += fuse.isBlown() ? 1 : 0;
          } catch (ConcurrentModificationException reported) {
            assertEquals(0, set.len());
          }
          HashTables.check(set);
        });
    assertEquals(3, unreported[0]);
  }

  @Test
  void aBorrowThatChangesTheTableWhileItIsBuiltStopsAWriteButNotALookUp() {
    DenseHashSet<Object> set = DenseHashSet.from(Items.range(0, 400).map(Domain::colliding));
    StandIn meddler =
        new StandIn(colliding(399)) {
          @Override
          public Object toOwned() {
            set.popFirst();
            return super.toOwned();
          }
        };
    assertThrows(ConcurrentModificationException.class, () -> set.remove(meddler));
    assertTrue(set.contains(meddler));
    HashTables.check(set);
  }

  private static void forEachOperation(
      BiConsumer<Fuse, BiConsumer<DenseHashSet<Object>, Fuse>> scenario) {
    List<BiConsumer<DenseHashSet<Object>, Fuse>> operations =
        List.of(
            (set, fuse) -> set.insert(new Key(21, 0, fuse)),
            (set, fuse) -> set.remove(new Key(40, 0, fuse)),
            (set, fuse) -> set.remove(new StandIn(new Key(40, 0, fuse))));
    for (BiConsumer<DenseHashSet<Object>, Fuse> operation : operations) {
      assertTrue(Fuse.atEveryCall(fuse -> scenario.accept(fuse, operation)) > 3);
    }
  }
}
