package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Cow;
import dev.reform.collections.MapRef;
import dev.reform.collections.SetRef;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.collections.tree.SortedSetRef;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A ref reads as its owner does, and nothing that it leads to can write. */
class RefTest {
  private static final List<String> KEYS = IntStream.range(1, 9).mapToObj(i -> "k" + i).toList();

  /** A collection that lends itself, with the number of methods in its read-only interface. */
  enum Lender {
    VEC(SliceRef.class, 31, () -> Vec.from(KEYS)),
    WINDOW(SliceRef.class, 31, () -> Vec.from(KEYS).slice(1, 7).unwrap()),
    ARRAY(SliceRef.class, 31, () -> Slice.of(KEYS.toArray())),
    HASH_SET(SetRef.class, 14, () -> DenseHashSet.from(KEYS)),
    HASH_MAP(MapRef.class, 21, () -> DenseHashMap.from(entries())),
    TREE_SET(SortedSetRef.class, 28, () -> BTreeSet.from(KEYS)),
    TREE_MAP(SortedMapRef.class, 35, () -> BTreeMap.from(entries()));

    final Class<?> api;
    final int methods;

    @SuppressWarnings("ImmutableEnumChecker") // It has no state.
    final Supplier<Object> owner;

    Lender(Class<?> api, int methods, Supplier<Object> owner) {
      this.api = api;
      this.methods = methods;
      this.owner = owner;
    }
  }

  private static List<Map.Entry<String, String>> entries() {
    return KEYS.stream().map(key -> Map.entry(key, key)).toList();
  }

  private static Object refTo(Object owner) {
    return Binding.call(Signatures.method(owner.getClass(), "asRef"), owner);
  }

  @ParameterizedTest
  @EnumSource(Lender.class)
  void nothingReachableWrites(Lender lender) {
    Prowler prowler = new Prowler(lender.owner, RefTest::refTo);
    assertEquals(Set.of(), prowler.writes);
    List<Method> declared =
        Stream.of(lender.api.getMethods()).filter(method -> !method.isSynthetic()).toList();
    assertEquals(
        List.of(), declared.stream().filter(method -> !prowler.returned.contains(method)).toList());
    assertEquals(lender.methods, declared.size());
    assertTrue(prowler.called.size() > 200, () -> prowler.called.size() + " methods were called");
  }

  @Test
  void nothingReachableFromASnapshotWritesItOrItsMap() {
    Supplier<Object> both =
        () -> {
          ConcurrentBTreeMap<String, String> map = ConcurrentBTreeMap.from(entries());
          return List.of(map.snapshot(), map);
        };
    assertEquals(Set.of(), new Prowler(both, pair -> ((List<?>) pair).get(0)).writes);
  }

  @Test
  void theSearchFindsAWriteThatIsThere() {
    assertTrue(new Prowler(Lender.WINDOW.owner, owner -> owner).writes.contains("start.set"));
    Set<String> throughEntries =
        new Prowler(Lender.TREE_MAP.owner, owner -> ((BTreeMap<?, ?>) owner).asMap().entrySet())
            .writes;
    assertTrue(throughEntries.contains("start.iterator.remove"), throughEntries::toString);
    assertTrue(
        throughEntries.stream().anyMatch(write -> write.matches("start.forEach.setValue")),
        throughEntries::toString);
  }

  @ParameterizedTest
  @EnumSource(Lender.class)
  void aRefThatIsReadBackIsStillOnlyARefAndIsTiedToItsOwner(Lender lender) {
    Object owner = lender.owner.get();
    Object[] read = Serialized.roundTrip(new Object[] {refTo(owner), owner});
    assertSame(refTo(owner).getClass(), read[0].getClass());
    assertEquals(owner, read[0]);
    change(read[1]);
    assertNotEquals(owner, read[0]);
    assertEquals(read[1], read[0]);
  }

  @SuppressWarnings("unchecked")
  private static void change(Object owner) {
    if (owner instanceof Slice<?> slice) {
      ((Slice<String>) slice).set(0, "new");
    } else {
      Binding.call(Signatures.method(owner.getClass(), "popFirst"), owner);
    }
  }

  @ParameterizedTest
  @EnumSource(Lender.class)
  void aRefEqualsHashesAndPrintsAsItsOwnerAtAllTimes(Lender lender) {
    Object owner = lender.owner.get();
    Object ref = refTo(owner);
    Object before = refTo(lender.owner.get());
    assertEquals(before, ref);
    change(owner);
    assertNotEquals(before, ref);
    assertNotEquals(owner, before);
    assertEquals(owner, ref);
    assertEquals(ref, owner);
    assertEquals(owner.hashCode(), ref.hashCode());
    assertEquals(owner.toString(), ref.toString());
    assertFalse(ref.equals(null));
  }

  @Test
  void aRefEqualsTheOtherCollectionsOfItsShapeAndNoneOfJavaUtil() {
    List<List<Object>> shapes =
        List.of(
            List.of(Vec.of(1L).asRef(), Slice.of(1L).asRef(), RingBuf.of(1L)),
            List.of(DenseHashSet.of(1L).asRef(), BTreeSet.of(1L).asRef(), TrieSet.of(1L)),
            List.of(DenseHashMap.of(1L, 2).asRef(), BTreeMap.of(1L, 2).asRef(), TrieMap.of(1L, 2)),
            List.of(List.of(1L), Vec.of(1L).asUnmodifiableList()),
            List.of(Set.of(1L), BTreeSet.of(1L).asUnmodifiableSet()),
            List.of(Map.of(1L, 2), DenseHashMap.of(1L, 2).asUnmodifiableMap()));
    for (int i = 0; i < shapes.size(); i++) {
      for (int j = 0; j < shapes.size(); j++) {
        for (Object left : shapes.get(i)) {
          for (Object right : shapes.get(j)) {
            assertEquals(i == j, left.equals(right), left.getClass() + " and " + right.getClass());
          }
        }
      }
    }
  }

  /**
   * The subjects are those of the other sweeps, so every argument is about a key, a gap or an end.
   */
  @TestFactory
  Stream<DynamicTest> everyMethodAnswersAsTheOwnersDoes() {
    List<Face> lenders =
        Face.collections().stream().filter(face -> face.subject().has("asRef")).toList();
    return Call.sweep(
        lenders,
        call -> inRef(call) != null,
        call -> {
          for (boolean consumed : List.of(false, true)) {
            Specimen direct = call.face().specimen();
            Specimen lent = call.face().specimen();
            Object ref = refTo(lent.target);
            Supplier<Object> ofOwner = call.prepare(direct);
            Object[] arguments = call.arguments(lent);
            if (consumed) {
              Stream.of(direct, lent).forEach(each -> each.backing.intoIter());
            }
            assertEquals(
                Outcome.settled(ofOwner).toString(),
                Outcome.settled(() -> Binding.call(inRef(call), ref, arguments)).toString());
            assertEquals(direct.callbacks, lent.callbacks);
          }
        });
  }

  /** Returns the method of a read-only interface that the call's method implements, or null. */
  private static Method inRef(Call call) {
    return Stream.of(Lender.values())
        .filter(lender -> call.face().is(lender.api))
        .flatMap(lender -> Stream.of(lender.api.getMethods()))
        .filter(
            method ->
                call.is(method.getName())
                    && Arrays.equals(method.getParameterTypes(), call.method().getParameterTypes()))
        .findFirst()
        .orElse(null);
  }

  @Test
  void theRefOfAVecFollowsItsLengthButItsWindowsGoStale() {
    Vec<Integer> vec = Vec.of(1, 2, 3);
    SliceRef<Integer> ref = vec.asRef();
    SliceRef<Integer> window = ref.slice(0, 2).unwrap();
    Iter<? extends SliceRef<Integer>> chunks = ref.chunks(2);
    assertEquals(Vec.of(3), chunks.tryNextBack().unwrap());
    vec.push(4);
    assertEquals(4, ref.len());
    assertThrows(ConcurrentModificationException.class, window::len);
    assertThrows(ConcurrentModificationException.class, chunks::next);
  }

  @Test
  void aSliceRefLooksUpAVecKey() {
    SliceRef<Integer> ref = Vec.of(1, 2, 3).asRef().slice(0, 2).unwrap();
    assertEquals(Option.some("found"), DenseHashMap.of(Vec.of(1, 2), "found").get(ref));
  }

  @Test
  void aCollectionThatHoldsItsOwnRefPrintsAndIsReadBack() {
    Vec<Object> vec = new Vec<>();
    vec.push(vec.asRef());
    assertEquals("[(this Collection)]", vec.asRef().toString());
    assertEquals("[(this Collection)]", Serialized.roundTrip(vec.at(0)).toString());
  }

  @Test
  void aCollectionCanBeExtendedWithItsOwnRef() {
    Vec<Integer> vec = Vec.of(1, 2);
    vec.extend(vec.asRef());
    assertEquals(Vec.of(1, 2, 1, 2), vec);
    BTreeMap<Integer, Integer> map = BTreeMap.of(1, 2);
    map.extend(map.asRef());
    assertEquals(BTreeMap.of(1, 2), map);
  }

  @Test
  void aTreeIsBuiltFromARefWithoutAComparison() {
    int[] comparisons = {0};
    Comparator<Integer> counting =
        (a, b) -> {
          comparisons[0]++;
          return a.compareTo(b);
        };
    BTreeSet<Integer> set = BTreeSet.from(Items.range(0, 1000), counting);
    comparisons[0] = 0;
    assertEquals(1000, BTreeSet.from(set.asRef(), counting).len());
    assertEquals(0, comparisons[0]);
  }

  @Test
  void aCowIsReadThroughARefAndWrittenThroughACopy() {
    Vec<String> vec = Vec.of("a");
    Cow<SliceRef<String>, Vec<String>> list = Cow.borrowed(vec);
    Cow<SliceRef<String>, Vec<String>> guarded = Cow.borrowed(vec.asRef());
    Cow<Slice<String>, Vec<String>> released = Cow.borrowed(vec);
    assertEquals(list, guarded);
    list.toMut().push("b");
    guarded.toMut().push("c");
    released.toMut().clear();
    assertEquals("[a] [a, b] [a, c]", vec + " " + list.get() + " " + guarded.get());

    DenseHashMap<String, Integer> map = DenseHashMap.of("a", 1);
    Cow<MapRef<String, Integer>, DenseHashMap<String, Integer>> hashed =
        Cow.borrowed(map, DenseHashMap::from);
    hashed.toMut().insert("b", 2);
    assertEquals("{a=1} {a=1, b=2}", map + " " + hashed.get());

    BTreeSet<Integer> set = BTreeSet.from(List.of(1, 2), Comparator.reverseOrder());
    Cow<SortedSetRef<Integer>, BTreeSet<Integer>> sorted = Cow.borrowed(set, SortedSetRef::copy);
    sorted.toMut().insert(3);
    assertEquals("[2, 1] [3, 2, 1]", set + " " + sorted.get());
  }
}
