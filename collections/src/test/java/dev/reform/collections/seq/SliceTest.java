package dev.reform.collections.seq;

import static dev.reform.collections.seq.Operation.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Cow;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SliceTest {
  private final Vec<Integer> vec = Vec.of(9, 4, 3, 2, 1, 0);
  private final Slice<Integer> window = vec.slice(1, 5).unwrap();

  @Test
  void aWindowWritesThroughAndOnlyWithinItself() {
    window.sort();
    assertEquals(Vec.of(9, 1, 2, 3, 4, 0), vec);
    window.slice(1, 4).unwrap().reverse();
    assertEquals(Vec.of(9, 1, 4, 3, 2, 0), vec);
    window.splitAt(1).second().fill(7);
    window.firstMut().unwrap().set(5);
    assertEquals(7, window.asList().set(3, 6));
    assertEquals(Vec.of(9, 5, 7, 7, 6, 0), vec);
    assertEquals(none(), window.get(4).or(window.get(-1)));
    assertThrows(IndexOutOfBoundsException.class, () -> window.set(4, 1));
  }

  @Test
  void aSliceExistsOnlyWithinTheBounds() {
    for (int from = -1; from <= 5; from++) {
      for (int to = -1; to <= 5; to++) {
        boolean valid = from >= 0 && from <= to && to <= 4;
        assertEquals(
            valid ? some(List.of(4, 3, 2, 1).subList(from, to)) : none(),
            window.slice(from, to).map(Slice::asList));
      }
    }
    assertEquals(none(), window.slice(Integer.MAX_VALUE, Integer.MIN_VALUE));
    assertEquals(new Pair<>(Vec.of(4, 3, 2, 1), Vec.of()), window.splitAt(4));
    assertThrows(IndexOutOfBoundsException.class, () -> window.splitAt(5));
  }

  @Test
  void chunksAndWindowsRunFromBothEnds() {
    assertEquals("[[4, 3, 2], [1]]", list(window.chunks(3)).toString());
    assertEquals("[[2, 1], [4, 3]]", list(window.chunks(2).rev()).toString());
    assertEquals("[[4, 3, 2, 1]]", list(window.chunks(Integer.MAX_VALUE)).toString());
    assertEquals("[[4, 3, 2], [3, 2, 1]]", list(window.windows(3)).toString());
    assertEquals(4, window.windows(1).len());
    assertEquals(0, window.windows(6).len());
    assertEquals(0, Slice.of().chunks(2).len());
    assertThrows(IllegalArgumentException.class, () -> window.chunks(0));
    assertThrows(IllegalArgumentException.class, () -> window.windows(0));
  }

  @Test
  void prefixesAndSuffixesGoByElements() {
    assertTrue(window.startsWith(Slice.of(4, 3)) && window.startsWith(window));
    assertTrue(window.endsWith(Vec.of(2, 1)) && window.endsWith(window));
    assertFalse(window.startsWith(Slice.of(4, 2)) || window.startsWith(Slice.of(4, 3, 2, 1, 0)));
    assertFalse(window.endsWith(Slice.of(3, 1)) || window.endsWith(Slice.of(9, 4, 3, 2, 1)));
  }

  @Property(tries = 200, seed = "7")
  void aBinarySearchFindsTheFirstMatchOrItsPlace(@ForAll List<Byte> bytes, @ForAll byte wanted) {
    Vec<Byte> sorted = Vec.from(bytes);
    RingBuf<Byte> ring = RingBuf.from(bytes);
    ring.rotateLeft(3);
    sorted.sort();
    ring.sort();
    int smaller = (int) bytes.stream().filter(each -> each < wanted).count();
    Result<Integer, Integer> expected =
        bytes.contains(wanted) ? Result.ok(smaller) : Result.err(smaller);
    assertEquals(expected, sorted.binarySearch(wanted));
    assertEquals(expected, ring.binarySearch(wanted));
    assertEquals(smaller, sorted.partitionPoint(each -> each < wanted));
  }

  @Test
  void aSliceStandsForAVec() {
    Vec<Integer> key = Vec.of(4, 3, 2, 1);
    assertEquals(key.hashCode(), window.keyHash());
    assertTrue(window.matches(key));
    assertFalse(window.matches(vec) || window.matches(Vec.of(4, 3, 2, 2)) || window.matches(null));
    Vec<Integer> owned = window.toOwned();
    vec.clear();
    assertEquals(key, owned);
    assertEquals(4, owned.capacity());
  }

  @Test
  void aCowCopiesASliceOnlyToWrite() {
    Cow<Slice<Integer>, Vec<Integer>> cow = Cow.borrowed(window);
    assertSame(window, cow.get());
    cow.toMut().push(8);
    assertEquals(Vec.of(4, 3, 2, 1, 8), cow.intoOwned());
    assertEquals(Vec.of(9, 4, 3, 2, 1, 0), vec);
  }

  @Test
  void aWindowIsStaleAfterAStructuralChange() {
    List<Integer> list = window.asList();
    List<Iterator<?>> iterators = List.of(window.iter(), window.iterMut(), window.chunks(1));
    vec.pop();
    assertThrows(ConcurrentModificationException.class, window::len);
    assertThrows(ConcurrentModificationException.class, window::toArray);
    assertThrows(ConcurrentModificationException.class, window::asList);
    assertThrows(ConcurrentModificationException.class, () -> list.get(0));
    iterators.forEach(each -> assertThrows(ConcurrentModificationException.class, each::next));
    assertEquals("(stale slice)", window.toString());
    vec.intoIter();
    assertThrows(IllegalStateException.class, window::len);
    assertEquals(vec.toString(), window.toString());
    assertEquals(vec.toString(), list.toString());
  }

  @Test
  void aWindowOnARingBufIsStaleOnceThatMoves() {
    RingBuf<Integer> ring = RingBuf.of(1, 2, 3);
    ring.rotateLeft(1);
    Slice<Integer> front = ring.asSlices().first();
    assertEquals("[2, 3]", front.toString());
    Slice<Integer> whole = ring.makeContiguous();
    assertTrue(ring.makeContiguous().equals(whole) && ring.asSlices().second().isEmpty());
    assertThrows(ConcurrentModificationException.class, front::len);
    assertEquals("(stale slice)", front.toString());
    ring.intoIter();
    assertEquals(ring.toString(), front.toString());
  }

  @Test
  void theListOfAWindowHasAFixedSize() {
    List<Integer> list = window.asList();
    List<Executable> resizes =
        List.of(
            () -> list.add(1),
            () -> list.remove(/* index */ 0),
            () -> list.addAll(List.of(1)),
            () -> list.removeIf(n -> n == 4),
            () -> list.subList(0, 2).removeIf(n -> n == 4),
            list::clear);
    resizes.forEach(each -> assertThrows(UnsupportedOperationException.class, each));
    assertEquals(List.of(4, 3, 2, 1), list);
    assertEquals(List.of(4, 3, 2, 1), Serialized.roundTrip(list));
  }

  @Test
  void aSliceOfANarrowArrayRefusesWhatThatCannotHoldButItsCopiesDoNot() {
    Object[] strings = new String[] {"b", "a"};
    Slice<Object> slice = Slice.of(strings);
    assertThrows(ArrayStoreException.class, () -> slice.set(0, 1));
    assertThrows(ArrayStoreException.class, () -> slice.fill(1));
    slice.sort();
    assertArrayEquals(new String[] {"a", "b"}, strings);
    assertSame(Object[].class, slice.toArray().getClass());
    assertSame(Object[].class, slice.toOwned().array.getClass());
    assertSame(Object[].class, Vec.of(strings).array.getClass());
    assertSame(Object[].class, RingBuf.of(strings).array.getClass());
  }

  static List<Consumer<Vec<Object>>> waysToStoreOne() {
    return List.of(
        vec -> vec.push(1),
        vec -> vec.insert(0, 1),
        vec -> vec.set(0, 1),
        vec -> vec.fill(1),
        vec -> vec.resize(3, 1),
        vec -> vec.extend(Vec.of(1)),
        vec -> vec.asList().addAll(1, List.of(1)),
        vec -> vec.asList().replaceAll(old -> 1),
        vec -> vec.iterMut().forEach(handle -> handle.set(1)),
        vec -> vec.slice(0, 2).unwrap().fill(1));
  }

  @ParameterizedTest
  @MethodSource("waysToStoreOne")
  void aVecOutgrowsTheTypeOfItsRawArray(Consumer<Vec<Object>> store) {
    Vec<Object> raw = Vec.<Object>fromRawParts(new String[] {"a", "b", "spare", "spare"}, 2);
    Vec<Object> plain = Vec.of("a", "b");
    store.accept(raw);
    store.accept(plain);
    assertEquals(plain, raw);
    assertEquals(4, raw.capacity());
    Sequences.check(raw);
  }

  @Test
  void rawPartsAreTakenOverNotCopied() {
    String[] array = {"a", "b"};
    Vec.fromRawParts(array, 1).push("c");
    assertArrayEquals(new String[] {"a", "c"}, array);
    assertThrows(IndexOutOfBoundsException.class, () -> Vec.fromRawParts(array, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> Vec.fromRawParts(array, -1));
  }
}
