package dev.reform.collections.interval;

import static dev.reform.collections.fixtures.Serialized.roundTrip;
import static dev.reform.collections.interval.Interval.closed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Forgery;
import dev.reform.collections.fixtures.Forgery.Reference;
import dev.reform.collections.fixtures.Serialized;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Java serialization, of honest streams and of hostile ones. */
class IntervalFormTest {
  private final Interval<Integer> second = closed(20, 29);
  private final IntervalMap<Integer, String> map =
      IntervalMap.of(closed(10, 15), "a", second, "a", Interval.above(40), null);
  private final IntervalSet<Integer> set = IntervalSet.from(map.asMap().keySet());
  private final IntervalTree<Integer, String> tree = IntervalTree.from(map);

  /** Reads {@code value} back with {@code forged} in the place of {@code honest}. */
  @SuppressWarnings("ReferenceEquality")
  private static Object readWith(Object value, Object honest, Object forged)
      throws IOException, ClassNotFoundException {
    return Serialized.read(
        Forgery.bytes(
            value,
            part ->
                part instanceof Reference to && to.target() == honest
                    ? new Reference(forged)
                    : part));
  }

  @Test
  void everyIntervalComesBackAsItWasWritten() {
    for (Axis<?> axis : Axis.all(1)) {
      List<?> all = axis.everyInterval();
      assertEquals(all, roundTrip(all));
      assertEquals(all.toString(), roundTrip(all).toString());
    }
  }

  @Test
  void theCollectionsComeBackWithTheirViews() {
    for (int i = 0; i < 200; i++) {
      tree.insert(second, "" + i);
    }
    List<Object> read =
        roundTrip(List.of(set, map, tree, set.asSet(), map.asMap(), tree.asCollection()));
    assertEquals(List.of(set, map, tree), read.subList(0, 3));
    read.subList(0, 3).forEach(Intervals::check);
    ((Collection<?>) read.get(3)).clear();
    ((Map<?, ?>) read.get(4)).clear();
    ((Collection<?>) read.get(5)).clear();
    assertEquals("[[], {}, {}]", read.subList(0, 3).toString());
    assertThrows(InvalidObjectException.class, () -> readWith(set.asSet(), set, null));
    assertThrows(InvalidObjectException.class, () -> readWith(map.asMap(), map, null));
    assertThrows(InvalidObjectException.class, () -> readWith(tree.asCollection(), tree, null));
  }

  @Test
  void unsortedOverlappingOrEmptyIntervalsAreInsertedInTurn() throws Exception {
    assertEquals("[[1, 2], [10, 15], (40, +∞)]", "" + readWith(set, second, closed(1, 2)));
    assertEquals("[[10, +∞)]", "" + readWith(set, second, closed(12, 40)));
    assertEquals("{[10, 40]=a, (40, +∞)=null}", "" + readWith(map, second, closed(16, 50)));
    assertEquals(
        "{[1, 2]=a, [10, 15]=a, (40, +∞)=null}", "" + readWith(tree, second, closed(1, 2)));
    assertEquals("{[10, 15]=a, (40, +∞)=null}", "" + readWith(tree, second, Interval.open(1, 2)));
  }

  @Test
  void whatIsNoIntervalOfTheRightTypeIsRefused() {
    for (Object collection : List.of(set, map, tree)) {
      for (Object forged : Arrays.asList(null, "text", closed("a", "b"), closed(20L, 29L))) {
        assertThrows(InvalidObjectException.class, () -> readWith(collection, second, forged));
      }
    }
  }

  @Test
  void anIntervalWithBadEndsIsRefused() {
    Interval<Integer> open = Interval.open(20, 29);
    for (Object forged : Arrays.asList(null, "text", new ArrayList<>(), 99)) {
      assertThrows(InvalidObjectException.class, () -> readWith(open, open.low, forged));
    }
    assertThrows(InvalidObjectException.class, () -> readWith(open, open.high, null));
    assertThrows(InvalidObjectException.class, () -> readWith(set, second.low, 99));
  }

  @Test
  void aFalseLengthOrVersionIsRefusedOrHarmless() throws Exception {
    for (Object collection : List.of(set, map, tree)) {
      List<Object> parts = Forgery.parts(collection);
      for (int length : new int[] {-1, 4, Integer.MAX_VALUE}) {
        byte[] bytes = Forgery.replacing(collection, parts.indexOf(3), length);
        assertThrows(IOException.class, () -> Serialized.read(bytes));
      }
      Intervals.check(Serialized.read(Forgery.replacing(collection, parts.indexOf(3), 2)));
      for (int version : List.of(parts.indexOf((byte) 1), parts.lastIndexOf((byte) 1))) {
        byte[] bytes = Forgery.replacing(collection, version, (byte) 2);
        assertThrows(InvalidObjectException.class, () -> Serialized.read(bytes));
      }
      ObjectInputFilter filter = ObjectInputFilter.Config.createFilter("maxarray=2");
      assertThrows(
          InvalidClassException.class, () -> Serialized.read(Serialized.bytes(collection), filter));
    }
  }

  /** A key and value that refers to a map, and whose name is null until that has been read. */
  private static final class Stop implements Comparable<Stop>, Serializable {
    private static final long serialVersionUID = 1L;

    private final IntervalMap<Stop, Stop> line;
    private final String name;
    private transient int lenWhenRead;

    Stop(IntervalMap<Stop, Stop> line, String name) {
      this.line = line;
      this.name = name;
    }

    @Override
    public int compareTo(Stop other) {
      return name.compareTo(other.name);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      lenWhenRead = line.len();
    }
  }

  @Test
  void aCycleComesBackWholeWhereverItIsEntered() {
    IntervalMap<Stop, Stop> line = new IntervalMap<>();
    Stop start = new Stop(line, "c");
    Interval<Stop> leg = closed(start, new Stop(line, "d"));
    line.insert(closed(new Stop(line, "a"), new Stop(line, "b")), start);
    line.insert(leg, start);

    assertEquals(2, roundTrip(start).lenWhenRead);
    for (IntervalMap<Stop, Stop> read :
        List.of(roundTrip(line), roundTrip(start).line, roundTrip(leg).low.line)) {
      Intervals.check(read);
      assertTrue(read.len() == 2 && read.containsKey(new Stop(null, "ab")));
      assertSame(read, read.at(new Stop(null, "cd")).line);
    }
  }
}
