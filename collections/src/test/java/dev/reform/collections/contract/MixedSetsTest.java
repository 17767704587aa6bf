package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import dev.reform.collections.SetRef;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.SortedSetRef;
import dev.reform.core.iter.Items;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The set operations of the hash and tree sets, given a set of another kind. */
class MixedSetsTest {
  private static final Comparator<String> CASELESS = String.CASE_INSENSITIVE_ORDER;

  enum Operation {
    IS_SUBSET("isSubset"),
    IS_SUPERSET("isSuperset"),
    IS_DISJOINT("isDisjoint"),
    UNION("unionWith"),
    INTERSECT("intersectWith"),
    DIFFERENCE("differenceWith"),
    SYMMETRIC_DIFFERENCE("symmetricDifferenceWith");

    private final String method;

    Operation(String method) {
      this.method = method;
    }

    /** Returns the answer, or else the elements afterwards. */
    Object on(SetRef<?> set, Iterable<?> other) {
      return on(set, other, Iterable.class);
    }

    Object on(SetRef<?> set, Iterable<?> other, Class<?> overload) {
      Object answer = Binding.call(Signatures.method(set.getClass(), method, overload), set, other);
      return answer != null ? answer : new ArrayList<>(set.asUnmodifiableSet());
    }

    /** Does the same to a java.util set, asking the set that the documentation names. */
    <T> Object onModel(Set<T> set, Set<T> other) {
      List<T> shared = other.stream().filter(set::contains).toList();
      List<T> missing = other.stream().filter(element -> !set.contains(element)).toList();
      switch (this) {
        case IS_SUBSET -> {
          return other.containsAll(set);
        }
        case IS_SUPERSET -> {
          return missing.isEmpty();
        }
        case IS_DISJOINT -> {
          return set.stream().noneMatch(other::contains);
        }
        case UNION -> missing.forEach(set::add);
        case INTERSECT -> set.removeIf(element -> !other.contains(element));
        case DIFFERENCE -> set.removeIf(other::contains);
        case SYMMETRIC_DIFFERENCE -> {
          shared.forEach(set::remove);
          missing.forEach(set::add);
        }
      }
      return new ArrayList<>(set);
    }
  }

  private static List<SetRef<String>> ours(List<String> items) {
    return List.of(
        DenseHashSet.from(items),
        BTreeSet.from(items),
        BTreeSet.from(items, CASELESS),
        BTreeSet.from(items, Comparator.reverseOrder()));
  }

  private static <T> Set<T> modelOf(SetRef<T> set) {
    return set instanceof SortedSetRef<T> sorted
        ? new TreeSet<>(sorted.asUnmodifiableSet())
        : new LinkedHashSet<>(set.asUnmodifiableSet());
  }

  private static List<Set<String>> theirs(List<String> items) {
    Set<String> hidden = new TreeSet<>(CASELESS);
    List<Set<String>> sets =
        new ArrayList<>(
            List.of(
                new HashSet<>(),
                new TreeSet<>(),
                new TreeSet<>(CASELESS),
                hidden,
                new ConcurrentSkipListSet<>(CASELESS.reversed()),
                Collections.newSetFromMap(new IdentityHashMap<>()),
                new dev.reform.collections.dropin.HashSet<>()));
    sets.forEach(set -> set.addAll(items));
    sets.set(3, Collections.unmodifiableSet(hidden));
    sets.add(Set.copyOf(items));
    ours(items).forEach(set -> sets.add(set.asUnmodifiableSet()));
    return sets;
  }

  /** Few letters in both cases, of which some are equal but not identical. */
  private static List<String> draw(Random random) {
    return random
        .ints(random.nextInt(random.nextBoolean() ? 4 : 16), 0, 12)
        .mapToObj(i -> String.valueOf("abcdefABCDEF".charAt(i)))
        .map(text -> random.nextInt(4) == 0 ? text : text.intern())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void eachSetDecidesWhatItHoldsWhateverTheSizes(Operation operation) {
    Random random = new Random(21);
    for (int round = 0; round < 150; round++) {
      List<String> left = draw(random);
      List<String> right = draw(random);
      for (Set<String> other : theirs(right)) {
        for (SetRef<String> set : ours(left)) {
          String name = set + " and " + other + ", a " + other.getClass();
          assertEquals(operation.onModel(modelOf(set), other), operation.on(set, other), name);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void aSetItsRefAndItsViewGiveOneAnswer(Operation operation) {
    Random random = new Random(22);
    for (int round = 0; round < 150; round++) {
      List<String> left = draw(random);
      for (SetRef<String> other : ours(draw(random))) {
        Iterable<String> ref =
            other instanceof BTreeSet<String> tree
                ? tree.asRef()
                : ((DenseHashSet<String>) other).asRef();
        for (int kind = 0; kind < 4; kind++) {
          SetRef<String> set = ours(left).get(kind);
          String name = set + " and " + other;
          Object expected = operation.onModel(modelOf(set), modelOf(other));
          assertEquals(expected, operation.on(ours(left).get(kind), ref), name);
          assertEquals(
              expected,
              operation.on(
                  set, other, set.getClass() == other.getClass() ? set.getClass() : Iterable.class),
              name);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void theOtherSetMayBeAViewOfThisOne(Operation operation) {
    List<String> items = IntStream.range(100, 300).mapToObj(i -> "k" + i).toList();
    Set<String> more = IntStream.range(0, 400).mapToObj(i -> "a" + i).collect(Collectors.toSet());
    List<UnaryOperator<Set<String>>> views =
        List.of(
            set -> set,
            Collections::unmodifiableSet,
            set -> Sets.union(more, set),
            set -> Sets.filter(set, key -> key.endsWith("7")),
            set -> Sets.filter(set, key -> set.contains("k100") && key.endsWith("7")),
            set ->
                set instanceof NavigableSet<String> sorted
                    ? sorted.headSet("k150", true).descendingSet()
                    : set);
    for (int kind = 0; kind < 4; kind++) {
      for (UnaryOperator<Set<String>> view : views) {
        SetRef<String> set = ours(items).get(kind);
        Set<String> other = view.apply(set.asUnmodifiableSet());
        assertEquals(
            operation.onModel(modelOf(set), new LinkedHashSet<>(other)), operation.on(set, other));
      }
      SetRef<String> set = ours(items).get(kind);
      assertEquals(operation.onModel(modelOf(set), modelOf(set)), operation.on(set, set));
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void anyOtherIterableCountsAsTheSetOfItsElements(Operation operation) {
    List<String> repeated = List.of("b", "c", "b", "d", "d");
    for (SetRef<String> set : ours(List.of("a", "b"))) {
      assertEquals(
          operation.onModel(modelOf(set), new LinkedHashSet<>(repeated)),
          operation.on(set, Items.from(repeated)));
    }
  }

  @Test
  void aSetThatRefusesToLookForAnElementDoesNotHoldIt() {
    DenseHashSet<Object> mixed = DenseHashSet.of("a", null, 1);
    assertFalse(mixed.isSubset(Set.of("a", 1, 2)));
    mixed.intersectWith(new TreeSet<>(List.of("a", "b", "c", "d")));
    assertEquals(DenseHashSet.of("a"), mixed);

    BTreeSet<Object> words = BTreeSet.of("a", "b", "c", "d");
    Set<Object> odd = new HashSet<>(Arrays.asList("a", null, 1));
    assertFalse(words.isSuperset(odd));
    words.differenceWith(odd);
    assertEquals(BTreeSet.of("b", "c", "d"), words);
    assertThrows(
        NullPointerException.class, () -> words.symmetricDifferenceWith(Arrays.asList("b", null)));
    assertEquals(BTreeSet.of("b", "c", "d"), words);
  }

  @Test
  void aNaturalOrderThatDisagreesWithEqualsIsNotTakenOnTrust() {
    DenseHashSet<BigDecimal> set =
        DenseHashSet.of(new BigDecimal("1.0"), new BigDecimal("1.00"), BigDecimal.TEN);
    set.differenceWith(new TreeSet<>(List.of(BigDecimal.ONE)));
    assertEquals(DenseHashSet.of(BigDecimal.TEN), set);
  }

  @Test
  void aSmallSetIsNeverMadeToWalkALargeOne() {
    Fuse fuse = new Fuse();
    List<Key> many = IntStream.range(0, 20_000).mapToObj(id -> new Key(id, fuse)).toList();
    List<Key> one = List.of(new Key(-1, fuse));
    List<Function<List<Key>, Iterable<Key>>> hashed =
        List.of(
            HashSet::new,
            LinkedHashSet::new,
            Set::copyOf,
            DenseHashSet::from,
            dev.reform.collections.dropin.HashSet::new,
            dev.reform.collections.dropin.LinkedHashSet::new,
            keys -> keys.size() == 1 ? Collections.singleton(keys.get(0)) : Set.copyOf(keys),
            keys -> DenseHashSet.from(keys).asRef(),
            keys -> DenseHashSet.from(keys).asSet());
    List<Function<List<Key>, Iterable<Key>>> all = new ArrayList<>(hashed);
    all.addAll(List.of(TreeSet::new, keys -> BTreeSet.from(keys).asRef()));
    for (boolean tree : List.of(false, true)) {
      Function<List<Key>, SetRef<Key>> make = tree ? BTreeSet::from : DenseHashSet::from;
      SetRef<Key> large = make.apply(many);
      for (Function<List<Key>, Iterable<Key>> kind : tree ? all : hashed) {
        Iterable<Key> largeOther = kind.apply(many);
        for (Operation operation :
            List.of(
                Operation.IS_SUBSET,
                Operation.IS_SUPERSET,
                Operation.IS_DISJOINT,
                Operation.DIFFERENCE)) {
          SetRef<Key> small = make.apply(one);
          Iterable<Key> smallOther = kind.apply(one);
          long calls =
              fuse.callsDuring(
                  () -> {
                    operation.on(large, smallOther);
                    operation.on(small, largeOther);
                  });
          assertTrue(calls < 200, operation + " with a " + smallOther.getClass());
        }
      }
    }
  }

  /** With an overload for Set beside that for the class itself, none of these would compile. */
  @Test
  void callsThatInferTheirArgumentAreNotAmbiguous() {
    BTreeSet<Integer> tree = BTreeSet.of(1);
    tree.unionWith(Items.range(2, 4).collect(BTreeSet::new));
    DenseHashSet<Integer> hash = DenseHashSet.of(1);
    hash.unionWith(Items.range(2, 4).collect(DenseHashSet::new));
    assertEquals(tree, hash);
    assertThrows(NullPointerException.class, () -> tree.isSubset(null));
    assertThrows(NullPointerException.class, () -> hash.isDisjoint(null));
  }
}
