package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.hash.Counter;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.HashTables;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.hash.table.Soundness;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.IntCollections;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Sequences;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.TinyTrees;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntIntMap;
import dev.reform.collections.unboxed.IntMap;
import dev.reform.collections.unboxed.IntSet;
import dev.reform.collections.unboxed.IntTables;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongTables;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.KeyValue;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A collection under test: how to make one, what to put in it, and how to check its structure. */
@SuppressWarnings("ImmutableEnumChecker") // The fields are never changed.
enum Subject {
  VEC(Vec::new, Domain.INTEGERS, Sequences::check),
  RING_BUF(RingBuf::new, Domain.INTEGERS, Sequences::check),
  WRAPPED_RING_BUF(Subject::ringAboutToWrap, Domain.INTEGERS, Sequences::check),
  D_LIST(DList::new, Domain.INTEGERS, Sequences::check),
  BINARY_HEAP(BinaryHeap::new, Domain.INTEGERS, Sequences::check),
  COMPARATOR_HEAP(() -> new BinaryHeap<>(natural()), Domain.STRINGS, Sequences::check),
  HASH_MAP(DenseHashMap::new, Domain.STRINGS, HashTables::check),
  COLLIDING_HASH_MAP(DenseHashMap::new, Domain.COLLIDING, HashTables::check),
  HASH_SET(DenseHashSet::new, Domain.STRINGS, HashTables::check),
  COLLIDING_HASH_SET(DenseHashSet::new, Domain.COLLIDING, HashTables::check),
  LRU_CACHE(() -> new LruCache<>(1 << 22), Domain.STRINGS, HashTables::check),
  TREE_MAP(BTreeMap::new, Domain.INTEGERS, TinyTrees::check),
  TINY_TREE_MAP(() -> TinyTrees.map(null), Domain.STRINGS, TinyTrees::check),
  COMPARATOR_TREE_MAP(() -> TinyTrees.map(natural()), Domain.STRINGS, TinyTrees::check),
  TREE_SET(BTreeSet::new, Domain.STRINGS, TinyTrees::check),
  TINY_TREE_SET(() -> TinyTrees.set(null), Domain.INTEGERS, TinyTrees::check),
  BITV(Bitv::new, Domain.BITS, IntCollections::check),
  BITV_SET(BitvSet::new, Domain.SMALL_INTS, IntCollections::check),
  VEC_MAP(VecMap::new, Domain.SMALL_INTS, IntCollections::check),
  TRIE_MAP(TrieMap::new, Domain.LONGS, IntCollections::check),
  TRIE_SET(TrieSet::new, Domain.LONGS, IntCollections::check),
  INT_VEC(IntVec::new, Domain.INTS, Subject::checkVector),
  LONG_VEC(LongVec::new, Domain.LONGS, Subject::checkVector),
  DOUBLE_VEC(DoubleVec::new, Domain.DOUBLES, Subject::checkVector),
  INT_SET(IntSet::new, Domain.INTS, IntTables::check),
  LONG_SET(LongSet::new, Domain.LONGS, LongTables::check),
  INT_MAP(IntMap::new, Domain.INTS, IntTables::check),
  LONG_MAP(LongMap::new, Domain.LONGS, LongTables::check),
  INT_INT_MAP(IntIntMap::new, Domain.INTS, IntTables::check),
  LONG_LONG_MAP(LongLongMap::new, Domain.LONGS, LongTables::check),
  COUNTER(Counter::new, Domain.STRINGS, Subject::checkCounter),
  COLLIDING_COUNTER(Counter::new, Domain.COLLIDING, Subject::checkCounter);

  final Class<?> type;
  final Domain domain;
  private final Supplier<Object> factory;
  private final Consumer<Object> checker;
  private final Set<String> verbs;

  Subject(Supplier<Object> factory, Domain domain, Consumer<Object> checker) {
    this.factory = factory;
    this.domain = domain;
    this.checker = checker;
    this.type = factory.get().getClass();
    this.verbs = Arrays.stream(type.getMethods()).map(Method::getName).collect(Collectors.toSet());
  }

  static List<Subject> where(Predicate<Subject> wanted) {
    return Arrays.stream(values()).filter(wanted).toList();
  }

  /** Returns the subjects with a method of this name. The vocabulary test says which must. */
  static List<Subject> having(String verb) {
    return where(subject -> subject.has(verb));
  }

  /** Returns one subject for each class. */
  static List<Subject> oneOfEachClass() {
    Set<Class<?>> seen = new HashSet<>();
    return where(subject -> seen.add(subject.type));
  }

  /** Returns the ids from {@code from} up to but not including {@code to}. */
  static List<Integer> ids(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  /** Returns the first {@code count} even ids, which leave a gap beside every key. */
  static List<Integer> evenIds(int count) {
    return IntStream.range(0, count).mapToObj(i -> 2 * i).toList();
  }

  static String value(int id) {
    return "value" + id;
  }

  static List<Object> list(Iterable<?> items) {
    List<Object> list = new ArrayList<>();
    for (Object item : items) {
      list.add(item);
    }
    return list;
  }

  @SuppressWarnings("unchecked")
  static Comparator<Object> natural() {
    return (Comparator<Object>) (Comparator<?>) Comparator.<String>naturalOrder();
  }

  boolean has(String verb) {
    return verbs.contains(verb);
  }

  boolean isMap() {
    return has("asMap");
  }

  boolean isKeyed() {
    return isMap() || has("asSet");
  }

  boolean isSorted() {
    return has("ceiling");
  }

  boolean isHeap() {
    return has("asQueue");
  }

  /** Tells whether it iterates in an order that it promises. */
  boolean isOrdered() {
    return !isHeap() && (!isKeyed() || isSorted() || domain.isObjects());
  }

  boolean isCounter() {
    return type == Counter.class;
  }

  /** Tells whether it is a map whose values can only be numbers. */
  boolean hasNumberValues() {
    return isMap() && has("add");
  }

  /** Tells whether its elements or, if it is a map, its values can be any object. */
  boolean holdsAnyObject() {
    return isMap() ? !hasNumberValues() : domain.isObjects();
  }

  /** Returns {@code label} or, if the values must be numbers, a positive one that stands for it. */
  Object valueFor(Object label) {
    if (!hasNumberValues()) {
      return label;
    }
    int number = 1000 + (String.valueOf(label).hashCode() & 0xFF_FFFF);
    return type == IntIntMap.class ? (Object) number : (Object) (long) number;
  }

  Object key(int id) {
    return domain.key(id);
  }

  /** Returns what iteration yields for an id: its key, with its value if this is a map. */
  Object item(int id) {
    return item(key(id), id);
  }

  Object item(Object key, int id) {
    return isMap() ? new KeyValue<>(key, valueFor(value(id))) : key;
  }

  List<Object> items(List<Integer> ids) {
    return ids.stream().map(this::item).collect(Collectors.toCollection(ArrayList::new));
  }

  <I extends Verbs.All> I empty(Class<I> verbs) {
    return Binding.bind(verbs, factory.get());
  }

  <I extends Verbs.All> I filled(Class<I> verbs, List<Integer> ids) {
    I collection = empty(verbs);
    items(ids).forEach(collection::extendOne);
    return collection;
  }

  /** Checks the structure, and that {@code len} agrees with iteration. */
  void assertSound(Verbs.All collection) {
    checker.accept(Binding.unbind(collection));
    assertEquals(list(collection).size(), collection.len(), "len");
  }

  /** Checks that a collection is sound and holds these items, in order if it promises one. */
  void assertHolds(List<?> items, Verbs.All collection) {
    assertYields(items, collection);
    assertSound(collection);
  }

  void assertYields(List<?> items, Iterable<?> actual) {
    assertEquals(comparable(items), comparable(actual));
  }

  private List<Object> comparable(Iterable<?> items) {
    List<Object> list = list(items);
    if (!isOrdered()) {
      list.sort(isHeap() ? natural() : Comparator.comparing(String::valueOf));
    }
    return list;
  }

  private static void checkVector(Object vector) {
    Verbs.Growing growing = Binding.bind(Verbs.Growing.class, vector);
    assertTrue(growing.len() <= growing.capacity(), "The length does not fit the array");
  }

  private static void checkCounter(Object collection) {
    Counter<?> counter = (Counter<?>) collection;
    Soundness.check(Snapshot.of(counter).find(Table.class));
    assertTrue(counter.stream().allMatch(entry -> entry.value() > 0), "A count is not positive");
    assertEquals(counter.stream().mapToLong(KeyValue::value).sum(), counter.total(), "total");
  }

  private static Object ringAboutToWrap() {
    RingBuf<Object> ring = RingBuf.withCapacity(48);
    for (int i = 0; i < ring.capacity() - 2; i++) {
      ring.pushBack(i);
      ring.popFront();
    }
    return ring;
  }
}
