package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.borrow.CowStr;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.fixtures.Forgery;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.KeyValue;
import dev.reform.core.Pair;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is written comes back whole. */
class SerializationTest {
  static List<Face> wholeFaces() {
    return Stream.concat(Face.collections().stream(), Face.wholeViews().stream()).toList();
  }

  static List<Face> holdingObjects() {
    return wholeFaces().stream().filter(face -> face.subject().holdsAnyObject()).toList();
  }

  static List<Face> keyedByObjects() {
    return wholeFaces().stream().filter(face -> face.subject().domain.isObjects()).toList();
  }

  /** Checks that {@code read} is sound, and has the class and contents of {@code written}. */
  static void assertAlike(Object written, Object read) {
    assertEquals(written.getClass(), read.getClass());
    assertEquals(contents(written), contents(read));
    if (Signatures.method(written.getClass(), "equals", Object.class).getDeclaringClass()
            != Object.class
        && (written instanceof List || !(written instanceof Queue))) {
      assertEquals(written, read);
      assertEquals(read, written);
    }
    Samples.assertSound(read);
  }

  /** Neither a heap nor an unboxed set or map promises an order of iteration. */
  private static Object contents(Object sample) {
    if (sample.getClass().getName().matches(".*\\.unboxed\\.\\w+(Set|Map)(View)?")) {
      Object items = sample instanceof Map<?, ?> map ? map.entrySet() : sample;
      return Specimen.texts((Iterable<?>) items).stream().sorted().toList();
    }
    boolean heap =
        sample instanceof BinaryHeap || (sample instanceof Queue && !(sample instanceof Deque));
    return heap ? new TreeSet<>(list((Iterable<?>) sample)) : sample.toString();
  }

  @TestFactory
  Stream<DynamicTest> everySampleComesBack() {
    return Samples.fresh().entrySet().stream()
        .map(
            each ->
                dynamicTest(
                    each.getKey(),
                    () -> assertAlike(each.getValue(), Serialized.roundTrip(each.getValue()))));
  }

  @ParameterizedTest
  @MethodSource("wholeFaces")
  void comesBackAtAnySizeStillTiedToItsBacking(Face face) {
    for (int size : new int[] {0, 1, 300}) {
      Specimen specimen = face.specimen(ids(0, size));
      Pair<Object, Object> read =
          Serialized.roundTrip(new Pair<>(specimen.target, Binding.unbind(specimen.backing)));
      assertAlike(specimen.target, read.first());
      specimen.add(List.of(size));
      Binding.bind(Verbs.All.class, read.second()).extendOne(specimen.item(size));
      assertAlike(specimen.target, read.first());
    }
  }

  @ParameterizedTest
  @EnumSource(Subject.class)
  void theFormHoldsNothingOfTheLayout(Subject subject) {
    Subject plain = Subject.where(each -> each.type == subject.type).get(0);
    Verbs.All worn = subject.filled(Verbs.All.class, ids(0, 300));
    worn.clear();
    subject.items(ids(0, 40)).forEach(worn::extendOne);
    Verbs.All fresh = plain.empty(Verbs.All.class);
    worn.forEach(fresh::extendOne);
    assertEquals(primitivesOf(fresh), primitivesOf(worn));
  }

  private static List<Object> primitivesOf(Verbs.All collection) {
    List<Object> parts = Forgery.parts(Binding.unbind(collection));
    parts.removeIf(part -> part instanceof Forgery.Reference);
    return parts;
  }

  /** Refers to the collection that holds it, and cannot be hashed or compared until it is whole. */
  private static final class Member implements Comparable<Member>, Serializable {
    private static final long serialVersionUID = 1L;
    private final Serializable holder;
    private final String name;

    Member(Object holder, String name) {
      this.holder = (Serializable) holder;
      this.name = name;
    }

    @Override
    public int compareTo(Member other) {
      return name.compareTo(other.name);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Member member && name.equals(member.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @ParameterizedTest
  @MethodSource("holdingObjects")
  void aValueMayReferBackToItsCollection(Face face) {
    assertCycleSurvives(
        face,
        (id, member) ->
            face.subject().isMap() ? new KeyValue<>(face.subject().key(id), member) : member);
  }

  @ParameterizedTest
  @MethodSource("keyedByObjects")
  void aKeyMayReferBackToItsCollection(Face face) {
    assertCycleSurvives(face, (id, member) -> face.subject().item(member, id));
  }

  /** Enters the cycle at the collection, and then at a member, which is read around it. */
  private static void assertCycleSurvives(Face face, BiFunction<Integer, Member, Object> item) {
    Specimen specimen = face.specimen(List.of());
    List<Member> members =
        ids(0, 20).stream().map(id -> new Member(specimen.target, "m" + id * 7 % 20)).toList();
    ids(0, 20).forEach(id -> specimen.backing.extendOne(item.apply(id, members.get(id))));
    Pair<Object, Member> read = Serialized.roundTrip(new Pair<>(specimen.target, members.get(5)));
    assertSame(read.first(), read.second().holder);
    assertAlike(specimen.target, read.first());
    assertAlike(specimen.target, Serialized.roundTrip(members.get(5)).holder);
  }

  /**
   * Reads the collection from its own {@code readObject}, as an owner that rebuilds a cache does.
   */
  private static final class Owner implements Serializable {
    private static final long serialVersionUID = 1L;
    private final Serializable collection;
    private transient Object seen;

    Owner(Object collection) {
      this.collection = (Serializable) collection;
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      Samples.assertSound(collection);
      seen = contents(collection);
    }
  }

  @ParameterizedTest
  @MethodSource("wholeFaces")
  void anOwnerFindsItWholeInItsOwnReadObject(Face face) {
    Object target = face.specimen().target;
    assertEquals(contents(target), Serialized.roundTrip(new Owner(target)).seen);
  }

  @Test
  void aComparatorStillOrdersWhatIsAddedLater() {
    Comparator<Integer> reversed = Collections.reverseOrder();
    List<Collection<Integer>> ordered =
        List.of(
            new BTreeSet<>(reversed).asSet(),
            new dev.reform.collections.dropin.TreeSet<>(reversed),
            new dev.reform.collections.dropin.PriorityQueue<>(reversed));
    for (Collection<Integer> collection : ordered) {
      collection.addAll(List.of(1, 2));
      Collection<Integer> read = Serialized.roundTrip(collection);
      read.add(3);
      assertEquals(3, read.iterator().next());
    }
    BTreeMap<Integer, String> map = Serialized.roundTrip(new BTreeMap<>(reversed));
    map.extend(DenseHashMap.of(1, "a", 2, "b"));
    assertEquals(List.of(2, 1), list(map.keys()));
    BinaryHeap<Integer> heap = Serialized.roundTrip(BinaryHeap.from(List.of(2, 3), reversed));
    heap.push(1);
    assertEquals(some(1), heap.pop());
  }

  @Test
  void aComparatorThatIsNotSerializableIsReported() {
    Comparator<Integer> lambda = (left, right) -> Integer.compare(right, left);
    for (Object each :
        List.of(new BTreeMap<>(lambda), new BTreeSet<>(lambda), new BinaryHeap<>(lambda))) {
      UncheckedIOException thrown =
          assertThrows(UncheckedIOException.class, () -> Serialized.bytes(each));
      assertInstanceOf(NotSerializableException.class, thrown.getCause());
    }
  }

  @Test
  void aCacheKeepsItsCapacityAndItsOrderOfUse() {
    LruCache<String, Integer> cache = new LruCache<>(3);
    cache.extend(DenseHashMap.of("a", 1, "b", 2, "c", 3));
    assertEquals(some(1), cache.get("a"));
    LruCache<String, Integer> read = Serialized.roundTrip(cache);
    read.extendOne(new KeyValue<>("d", 4));
    assertEquals(List.of("c", "a", "d"), list(read.keys()));
  }

  @Test
  void aWindowWritesNothingThatLiesOutsideIt() {
    String secret = "secret|shown";
    List<Object> windows =
        List.of(
            Vec.of("secret", "shown").slice(1, 2).unwrap(),
            Str.of(secret, 7, 12),
            Utf8.of(secret.getBytes(StandardCharsets.UTF_8), 7, 12),
            CowStr.borrowed(Str.of(secret, 7, 12)));
    for (Object window : windows) {
      String written = new String(Serialized.bytes(window), StandardCharsets.ISO_8859_1);
      assertTrue(written.contains("shown") && !written.contains("secret"), written);
    }
  }
}
