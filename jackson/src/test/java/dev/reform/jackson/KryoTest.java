package dev.reform.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Pins what the manual says about Kryo: what its defaults lose, and what prevents that. */
class KryoTest {
  private static final List<Integer> NUMBERS = List.of(2, 3, 1);
  private static final Map<Integer, String> NAMES = Map.of(1, "a", 2, "b");
  private static final Comparator<Integer> REVERSE = Collections.reverseOrder();

  private final Kryo kryo = new Kryo();

  KryoTest() {
    kryo.setRegistrationRequired(false);
  }

  @Test
  void dropInsWithNoComparatorNeedNothing() {
    List.of(
            new ArrayList<>(NUMBERS),
            new ArrayDeque<>(NUMBERS),
            new PriorityQueue<>(NUMBERS),
            new HashSet<>(NUMBERS),
            new TreeSet<>(NUMBERS),
            new HashMap<>(NAMES),
            new TreeMap<>(NAMES))
        .forEach(this::assertSurvives);
  }

  @Test
  void byDefaultADropInLosesItsComparator() {
    assertNull(roundTrip(new TreeMap<>(REVERSE)).comparator());
    assertNull(roundTrip(new TreeSet<>(REVERSE)).comparator());
    assertNull(roundTrip(new PriorityQueue<>(REVERSE)).comparator());
  }

  @Test
  void byDefaultAnyOtherCollectionLosesItsContents() {
    assertTrue(roundTrip(Vec.from(NUMBERS)).isEmpty());
    assertTrue(roundTrip(BTreeMap.from(NAMES)).isEmpty());
  }

  @Test
  void javaSerializerKeepsComparators() {
    TreeMap<Integer, String> map = new TreeMap<>(REVERSE);
    map.putAll(NAMES);
    TreeSet<Integer> set = new TreeSet<>(map.navigableKeySet());
    PriorityQueue<Integer> queue = new PriorityQueue<>(set);
    for (Object sorted : List.of(map, set, queue, map.backing(), set.backing(), queue.backing())) {
      kryo.register(sorted.getClass(), new JavaSerializer());
      assertSurvives(sorted);
    }
    assertEquals(REVERSE, roundTrip(map).comparator());
    assertEquals(REVERSE, roundTrip(set).comparator());
    assertEquals(REVERSE, roundTrip(queue).comparator());
  }

  @Test
  void javaSerializerKeepsContents() {
    LruCache<Integer, String> cache = new LruCache<>(5);
    cache.insert(1, "a");
    for (Object value :
        List.of(
            Vec.from(NUMBERS),
            RingBuf.from(NUMBERS),
            DList.from(NUMBERS),
            BinaryHeap.from(NUMBERS),
            DenseHashSet.from(NUMBERS),
            DenseHashMap.from(NAMES),
            cache,
            BTreeSet.from(NUMBERS),
            BTreeMap.from(NAMES),
            Bitv.of(true),
            BitvSet.of(1),
            VecMap.from(NAMES),
            TrieSet.of(1L),
            TrieMap.from(Map.of(1L, "a")),
            Option.some(1))) {
      kryo.register(value.getClass(), new JavaSerializer());
      assertSurvives(value);
    }
  }

  @Test
  void javaSerializerRefusesAComparatorThatItCannotWrite() {
    kryo.register(TreeSet.class, new JavaSerializer());
    TreeSet<String> set = new TreeSet<>(Comparator.comparingInt(String::length));
    assertThrows(KryoException.class, () -> roundTrip(set));
  }

  @Test
  void aDefaultSerializerCoversSubclassesAndDoesNotCopy() {
    kryo.addDefaultSerializer(TreeSet.class, JavaSerializer.class);
    assertEquals(REVERSE, roundTrip(new Subclass(REVERSE)).comparator());
    assertThrows(KryoException.class, () -> kryo.copy(new Subclass(REVERSE)));
  }

  static final class Subclass extends TreeSet<Integer> {
    private static final long serialVersionUID = 1L;

    Subclass(Comparator<Integer> order) {
      super(order);
    }
  }

  @Test
  void aMapSerializerCanCarryTheComparator() {
    kryo.register(
        TreeMap.class,
        new MapSerializer<TreeMap<Object, Object>>() {
          @Override
          protected void writeHeader(Kryo kryo, Output out, TreeMap<Object, Object> map) {
            kryo.writeClassAndObject(out, map.comparator());
          }

          @Override
          @SuppressWarnings("unchecked")
          protected TreeMap<Object, Object> create(
              Kryo kryo, Input in, Class<? extends TreeMap<Object, Object>> type, int size) {
            return new TreeMap<>((Comparator<Object>) kryo.readClassAndObject(in));
          }

          @Override
          protected TreeMap<Object, Object> createCopy(Kryo kryo, TreeMap<Object, Object> map) {
            return new TreeMap<>(map.comparator());
          }
        });
    TreeMap<Integer, String> map = new TreeMap<>(new Descending());
    map.putAll(NAMES);
    assertSurvives(map);
    assertEquals(2, kryo.copy(map).firstKey());
  }

  /** Not Serializable, so only Kryo can write it. */
  static final class Descending implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      return right.compareTo(left);
    }
  }

  /** Compares the text, which shows the order and works for queues too. */
  private void assertSurvives(Object value) {
    Object read = roundTrip(value);
    assertEquals(value.getClass(), read.getClass());
    assertEquals(value.toString(), read.toString());
  }

  @SuppressWarnings("unchecked")
  private <T> T roundTrip(T value) {
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, value);
    return (T) kryo.readClassAndObject(new Input(out.toBytes()));
  }
}
