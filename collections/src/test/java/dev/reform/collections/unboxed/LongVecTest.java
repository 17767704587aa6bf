package dev.reform.collections.unboxed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Forgery;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.core.Bound;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LongVecTest {
  /** Each changes the structure of [3, 1, 1], which has room for one more. */
  private static final List<Consumer<LongVec>> CHANGES =
      List.of(
          vec -> vec.push(1),
          vec -> vec.push(vec.pop().unwrap()),
          vec -> vec.insert(0, 1),
          vec -> vec.take(0),
          vec -> vec.swapTake(0),
          vec -> vec.extend(vec),
          vec -> vec.resize(4, 0),
          vec -> vec.reserve(100),
          vec -> vec.retain(value -> value > 1),
          vec -> vec.splitOff(1),
          vec -> new LongVec().append(vec),
          vec -> vec.asList().sort(Comparator.reverseOrder()),
          LongVec::shrinkToFit,
          LongVec::dedup,
          LongVec::sort,
          LongVec::reverse,
          LongVec::drain,
          LongVec::clear);

  private static LongVec sample() {
    return LongVec.fromRawParts(new long[] {3, 1, 1, 99}, 3);
  }

  private static Long box(long value) {
    return value;
  }

  @Test
  void equalsTheBoxedSequencesInBothDirections() {
    LongVec vec = sample();
    for (Object boxed :
        List.of(Vec.from(vec), Vec.from(vec).asRef(), RingBuf.from(vec), DList.from(vec))) {
      assertEquals(vec, boxed);
      assertEquals(boxed, vec);
      assertEquals(boxed.hashCode(), vec.hashCode());
      assertNotEquals(LongVec.of(3, 1), boxed);
      assertNotEquals(boxed, LongVec.of(3, 1, 2));
    }
    assertNotEquals(vec, LongVec.of(3, 1, 1, 99));
    assertNotEquals((Object) vec, vec.asList());
  }

  @Test
  void onlyFromRawPartsSharesAnArray() {
    long[] array = {1, 2};
    LongVec copied = LongVec.of(array);
    LongVec.fromRawParts(array, 1).push(7);
    copied.toArray()[0] = 9;
    copied.copy().fill(9);
    LongVec.from(copied).fill(9);
    assertArrayEquals(new long[] {1, 7}, array);
    assertEquals(LongVec.of(1, 2), copied);
    assertThrows(IndexOutOfBoundsException.class, () -> LongVec.fromRawParts(array, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> LongVec.fromRawParts(array, -1));
  }

  @Test
  void aStructuralChangeMakesEveryReaderStale() {
    for (Consumer<LongVec> change : CHANGES) {
      LongVec vec = sample();
      Iter<Long> iter = vec.iter();
      Spliterator.OfLong front = vec.spliterator().trySplit();
      List<Long> part = vec.asList().subList(0, 1);
      change.accept(vec);
      assertThrows(ConcurrentModificationException.class, iter::hasNext);
      assertThrows(ConcurrentModificationException.class, front::estimateSize);
      assertThrows(ConcurrentModificationException.class, part::size);

      LongVec walked = sample();
      assertThrows(
          ConcurrentModificationException.class,
          () -> walked.forEachLong(value -> change.accept(walked)));
      LongVec sifted = sample();
      assertThrows(
          ConcurrentModificationException.class,
          () ->
              sifted.retain(
                  value -> {
                    change.accept(sifted);
                    return false;
                  }));
      assertEquals(vec, sifted);
    }
  }

  @Test
  void writesInPlaceAndCallsThatChangeNothingAreNotStructural() {
    LongVec vec = sample();
    Iter<Long> iter = vec.iter();
    vec.fill(4);
    vec.set(0, 5);
    vec.swap(0, 2);
    vec.reserve(1);
    vec.truncate(3);
    vec.take(3);
    vec.retain(value -> true);
    vec.extend(List.of());
    assertEquals(LongVec.of(4, 4, 5), LongVec.from(iter));
  }

  @Test
  void intoIterConsumes() {
    LongVec vec = sample();
    Iter<Long> older = vec.iter();
    List<Long> view = vec.asList();
    IntoIter<Long> owned = vec.intoIter();
    List<Function<LongVec, Object>> reads =
        List.of(
            each -> each.get(0),
            each -> each.at(0),
            each -> each.contains(0),
            each -> each.binarySearch(0),
            each -> each.equals(new LongVec()),
            each -> older.hasNext(),
            each -> view.size(),
            Serialized::bytes,
            LongVec::last,
            LongVec::min,
            LongVec::max,
            LongVec::sum,
            LongVec::copy,
            LongVec::capacity,
            LongVec::stream,
            LongVec::toArray,
            LongVec::hashCode,
            LongVec::intoIter);
    reads.forEach(read -> assertThrows(IllegalStateException.class, () -> read.apply(vec)));
    CHANGES.forEach(change -> assertThrows(IllegalStateException.class, () -> change.accept(vec)));
    assertThrows(IllegalStateException.class, () -> vec.extend(List.of()));
    assertThrows(IllegalStateException.class, () -> sample().extend(vec));
    assertEquals("(consumed by intoIter)", vec.toString());
    assertEquals(LongVec.of(1, 1, 3), LongVec.from(owned.rev()));
  }

  @Test
  void aPredicateThatThrowsChangesNothing() {
    int blown =
        Fuse.atEveryCall(
            fuse -> {
              LongVec vec = sample();
              boolean threw =
                  fuse.blowsDuring(
                      () ->
                          vec.retain(
                              value -> {
                                fuse.tick();
                                assertEquals(sample(), vec);
                                return value == 1;
                              }));
              assertEquals(threw ? sample() : LongVec.of(1, 1), vec);
            });
    assertEquals(3, blown);
  }

  @Test
  void takesItselfAsASource() {
    LongVec vec = LongVec.of(1, 2);
    vec.extend(vec);
    vec.extend(vec.iter().rev().take(1));
    vec.asList().addAll(1, vec.asList().subList(0, 2));
    assertThrows(IllegalArgumentException.class, () -> vec.append(vec));
    assertEquals(LongVec.of(1, 1, 2, 2, 1, 2, 2), vec);
  }

  @Test
  void aNullIsRefusedAndNothingIsAdded() {
    LongVec vec = sample();
    Iter<Long> iter = vec.iter();
    List<Long> items = Arrays.asList(box(5), null);
    assertThrows(NullPointerException.class, () -> vec.extend(items));
    assertThrows(NullPointerException.class, () -> vec.extendOne(null));
    assertThrows(NullPointerException.class, () -> vec.asList().addAll(0, items));
    assertThrows(NullPointerException.class, () -> vec.asList().set(0, null));
    assertThrows(NullPointerException.class, () -> LongVec.from(items));
    assertEquals(sample(), LongVec.from(iter));
    assertFalse(vec.asList().contains(null));
  }

  @Test
  void keepsWhatAnIteratorGaveBeforeItThrew() {
    LongVec vec = LongVec.of(7);
    Iter<Long> source = sample().iter();
    assertThrows(
        Fuse.Blown.class,
        () ->
            vec.extend(
                source.map(
                    value -> {
                      if (value == 1) {
                        throw new Fuse.Blown();
                      }
                      return value;
                    })));
    assertEquals(LongVec.of(7, 3), vec);
  }

  @Test
  void refusesLengthsPastTheLimitAtOnce() {
    int tooMany = 0x7FFF_FFFF;
    LongVec vec = sample();
    assertThrows(IllegalArgumentException.class, () -> LongVec.withCapacity(-1));
    assertThrows(IllegalArgumentException.class, () -> LongVec.withCapacity(tooMany));
    assertThrows(IllegalArgumentException.class, () -> vec.reserve(tooMany));
    assertThrows(IllegalArgumentException.class, () -> vec.reserveExact(-1));
    assertThrows(IllegalArgumentException.class, () -> vec.resize(tooMany, 0));
    assertThrows(IllegalArgumentException.class, () -> vec.resize(-1, 0));
    assertThrows(
        IllegalStateException.class, () -> vec.extend(Collections.nCopies(tooMany, box(1))));
    assertTrue(vec.tryReserve(tooMany).isErr());
    assertEquals(sample(), vec);
    assertEquals(4, vec.capacity());
    vec.reserveExact(7);
    assertEquals(10, vec.capacity());
    assertEquals(vec.tryReserve(8).unwrap(), vec.capacity());
    assertTrue(vec.capacity() > 11);
  }

  @Test
  void streamsBindLateAndSplit() {
    LongVec vec = new LongVec();
    LongStream stream = vec.stream();
    for (int i = 0; i < 1000; i++) {
      vec.push(i);
    }
    assertArrayEquals(vec.toArray(), stream.parallel().toArray());
    assertEquals(vec, vec.stream().parallel().boxed().collect(LongVec.collector()));
    assertEquals(501, vec.stream().filter(value -> value > 500).findFirst().orElseThrow());
    assertEquals(499_500, vec.sum());
  }

  @Test
  void aViewAndItsVectorAreSerializedTogether() {
    LongVec vec = sample();
    List<?> both = Serialized.roundTrip(List.of(vec, vec.asList()));
    ((LongVec) both.get(0)).push(8);
    assertEquals(LongVec.of(3, 1, 1, 8).asList(), both.get(1));
    assertArrayEquals(Serialized.bytes(vec), Serialized.bytes(vec.copy()));
  }

  @Test
  void aStreamIsNotTakenAtItsWord() {
    int lenAt = Forgery.parts(sample()).indexOf((byte) 1) + 1;
    for (int len : new int[] {-1, 4, 0x7FFF_FF00, 0x7FFF_FFFF}) {
      byte[] forged = Forgery.replacing(sample(), lenAt, len);
      assertThrows(IOException.class, () -> Serialized.read(forged));
    }
    byte[] newer = Forgery.replacing(sample(), lenAt - 1, (byte) 2);
    assertThrows(IOException.class, () -> Serialized.read(newer));
    ObjectInputFilter filter = ObjectInputFilter.Config.createFilter("maxarray=2");
    assertThrows(
        InvalidClassException.class, () -> Serialized.read(Serialized.bytes(sample()), filter));
  }

  @Test
  void aDrainOwnsWhatItRemoved() {
    LongVec vec = LongVec.of(0, 1, 2, 3);
    Iterable<Long> drained = vec.drain(Bound.included(1), Bound.excluded(3));
    vec.fill(9);
    assertEquals(LongVec.of(1, 2), LongVec.from(drained));
    assertEquals(LongVec.of(9, 9), vec);
  }
}
