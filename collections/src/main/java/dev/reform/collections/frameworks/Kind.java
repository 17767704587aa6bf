package dev.reform.collections.frameworks;

import dev.reform.collections.hash.Counter;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntIntMap;
import dev.reform.collections.unboxed.IntMap;
import dev.reform.collections.unboxed.IntSet;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.iter.Extend;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The collections that the modules know, and how each gets to and from {@code java.util}. */
public enum Kind {
  /** A Vec is a Slice, and any Slice is read as a Vec. */
  SLICE(Slice.class, false, null),
  RING_BUF(RingBuf.class, false, null),
  D_LIST(DList.class, false, null),
  BINARY_HEAP(BinaryHeap.class, false, null),
  DENSE_HASH_SET(DenseHashSet.class, false, null),
  B_TREE_SET(BTreeSet.class, false, null),
  BITV(Bitv.class, false, Boolean.class),
  BITV_SET(BitvSet.class, false, Integer.class),
  TRIE_SET(TrieSet.class, false, Long.class),
  DENSE_HASH_MAP(DenseHashMap.class, true, null),
  LRU_CACHE(LruCache.class, true, null),
  B_TREE_MAP(BTreeMap.class, true, null),
  VEC_MAP(VecMap.class, true, Integer.class),
  TRIE_MAP(TrieMap.class, true, Long.class),
  CONCURRENT_MAP(ConcurrentBTreeMap.class, true, null),
  INTERVAL_SET(IntervalSet.class, false, Interval.class),
  INTERVAL_MAP(IntervalMap.class, true, Interval.class),
  INTERVAL_TREE(IntervalTree.class, true, Interval.class),
  INT_VEC(IntVec.class, false, Integer.class),
  LONG_VEC(LongVec.class, false, Long.class),
  DOUBLE_VEC(DoubleVec.class, false, Double.class),
  INT_SET(IntSet.class, false, Integer.class),
  LONG_SET(LongSet.class, false, Long.class),
  INT_MAP(IntMap.class, true, Integer.class),
  LONG_MAP(LongMap.class, true, Long.class),
  INT_INT_MAP(IntIntMap.class, true, Integer.class, Integer.class),
  LONG_LONG_MAP(LongLongMap.class, true, Long.class, Long.class),
  COUNTER(Counter.class, true, null, Long.class);

  private final Class<?> type;
  private final boolean isMap;
  private final @Nullable Class<?> fixedType;
  private final @Nullable Class<?> fixedValueType;

  Kind(Class<?> type, boolean isMap, @Nullable Class<?> fixedType) {
    this(type, isMap, fixedType, null);
  }

  Kind(
      Class<?> type,
      boolean isMap,
      @Nullable Class<?> fixedType,
      @Nullable Class<?> fixedValueType) {
    this.type = type;
    this.isMap = isMap;
    this.fixedType = fixedType;
    this.fixedValueType = fixedValueType;
  }

  /**
   * Returns the kind of {@code type}, or null if it is not one of our collections. That of a ref is
   * the kind that is built for it.
   */
  public static @Nullable Kind of(Class<?> type) {
    for (Kind kind : values()) {
      if (kind.type.isAssignableFrom(type)) {
        return kind;
      }
    }
    return Refs.kindBehind(type);
  }

  /**
   * Returns {@code collection}, or a snapshot of it if other threads may be writing it. A module
   * that looks at a collection more than once looks at this.
   */
  public static Object settled(Object collection) {
    return collection instanceof ConcurrentBTreeMap<?, ?> map ? map.snapshot() : collection;
  }

  /** Tells whether the items are entries. */
  public boolean isMap() {
    return isMap;
  }

  /** Returns the class of the elements or keys, or null if that is a type parameter. */
  public @Nullable Class<?> fixedType() {
    return fixedType;
  }

  /** Returns the class of a map's values, or null if that is a type parameter. */
  public @Nullable Class<?> fixedValueType() {
    return fixedValueType;
  }

  /** Tells whether the JSON is an object. Otherwise it is an array. */
  public boolean isJsonObject() {
    return isMap && fixedType != Interval.class;
  }

  /** Returns the type of the elements or keys. */
  public <T> T keyType(TypeArguments<T> arguments) {
    if (fixedType == null) {
      return arguments.get(0);
    }
    return arguments.typeOf(
        fixedType, fixedType == Interval.class ? List.of(arguments.get(0)) : List.of());
  }

  /** Returns the type of the elements of the JSON array, or of the values of the JSON object. */
  public <T> T contentType(TypeArguments<T> arguments) {
    if (!isMap) {
      return keyType(arguments);
    } else if (!isJsonObject()) {
      return arguments.typeOf(IntervalEntry.class, List.of(arguments.get(0), arguments.get(1)));
    } else if (fixedValueType != null) {
      return arguments.typeOf(fixedValueType, List.of());
    }
    return arguments.get(fixedType == null ? 1 : 0);
  }

  /** Returns the Map or Collection that is written as the JSON of {@code collection}. */
  public Object jsonView(Object collection) {
    return isMap && !isJsonObject() ? IntervalEntry.viewOf(items(collection)) : view(collection);
  }

  /** Returns the {@link Map} or Collection that is a view of {@code collection}. */
  public Object view(Object collection) {
    Object owner = Refs.ownerOf(collection);
    // A SetRef or MapRef may be of either of two kinds, and a snapshot is a BTreeMap's ref.
    Kind kind = type.isInstance(owner) ? this : Objects.requireNonNull(of(owner.getClass()));
    return kind.viewOfOwn(owner);
  }

  private Object viewOfOwn(Object collection) {
    return switch (this) {
      case SLICE -> ((Slice<?>) collection).asList();
      case RING_BUF -> ((RingBuf<?>) collection).asList();
      case D_LIST -> ((DList<?>) collection).asDeque();
      case BINARY_HEAP -> ((BinaryHeap<?>) collection).asQueue();
      case DENSE_HASH_SET -> ((DenseHashSet<?>) collection).asSet();
      case B_TREE_SET -> ((BTreeSet<?>) collection).asSet();
      case BITV -> ((Bitv) collection).asList();
      case BITV_SET -> ((BitvSet) collection).asSet();
      case TRIE_SET -> ((TrieSet) collection).asSet();
      case DENSE_HASH_MAP -> ((DenseHashMap<?, ?>) collection).asMap();
      case LRU_CACHE -> ((LruCache<?, ?>) collection).asMap();
      case B_TREE_MAP -> ((BTreeMap<?, ?>) collection).asMap();
      case VEC_MAP -> ((VecMap<?>) collection).asMap();
      case TRIE_MAP -> ((TrieMap<?>) collection).asMap();
      case CONCURRENT_MAP -> ((ConcurrentBTreeMap<?, ?>) collection).asMap();
      case INTERVAL_SET -> ((IntervalSet<?>) collection).asSet();
      case INTERVAL_MAP -> ((IntervalMap<?, ?>) collection).asMap();
      case INTERVAL_TREE -> ((IntervalTree<?, ?>) collection).asCollection();
      case INT_VEC -> ((IntVec) collection).asList();
      case LONG_VEC -> ((LongVec) collection).asList();
      case DOUBLE_VEC -> ((DoubleVec) collection).asList();
      case INT_SET -> ((IntSet) collection).asSet();
      case LONG_SET -> ((LongSet) collection).asSet();
      case INT_MAP -> ((IntMap<?>) collection).asMap();
      case LONG_MAP -> ((LongMap<?>) collection).asMap();
      case INT_INT_MAP -> ((IntIntMap) collection).asMap();
      case LONG_LONG_MAP -> ((LongLongMap) collection).asMap();
      case COUNTER -> ((Counter<?>) collection).asMap();
    };
  }

  /** Returns the elements of {@code collection}, or its entries if it is a map. */
  public Collection<?> items(Object collection) {
    Object view = view(collection);
    return view instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) view;
  }

  /** Returns the elements of {@code collection}, or its values if it is a map. */
  public Collection<?> contents(Object collection) {
    Collection<?> items = items(collection);
    return isMap ? items.stream().map(item -> ((Map.Entry<?, ?>) item).getValue()).toList() : items;
  }

  /** Files the elements of a set or heap again, after what they hash or sort by has changed. */
  public void reindex(Object collection) {
    if (this == DENSE_HASH_SET || this == B_TREE_SET || this == BINARY_HEAP) {
      List<?> elements = new ArrayList<>(items(collection));
      items(collection).clear();
      Casts.<Extend<Object>>cast(Refs.ownerOf(collection)).extend(elements);
    }
  }

  /** Returns an empty collection, in natural order, that can hold {@code len} items. */
  public Extend<Object> create(int len) {
    return Casts.cast(empty(len));
  }

  private Extend<?> empty(int len) {
    return switch (this) {
      case SLICE -> new Vec<>();
      case RING_BUF -> new RingBuf<>();
      case D_LIST -> new DList<>();
      case BINARY_HEAP -> new BinaryHeap<>();
      case DENSE_HASH_SET -> new DenseHashSet<>();
      case B_TREE_SET -> new BTreeSet<>();
      case BITV -> new Bitv();
      case BITV_SET -> new BitvSet();
      case TRIE_SET -> new TrieSet();
      case DENSE_HASH_MAP -> new DenseHashMap<>();
      case LRU_CACHE -> new LruCache<>(Math.max(len, 1));
      case B_TREE_MAP -> new BTreeMap<>();
      case VEC_MAP -> new VecMap<>();
      case TRIE_MAP -> new TrieMap<>();
      case CONCURRENT_MAP -> new ConcurrentBTreeMap<>();
      case INTERVAL_SET -> new IntervalSet<Long>();
      case INTERVAL_MAP -> new IntervalMap<Long, Object>();
      case INTERVAL_TREE -> new IntervalTree<Long, Object>();
      case INT_VEC -> new IntVec();
      case LONG_VEC -> new LongVec();
      case DOUBLE_VEC -> new DoubleVec();
      case INT_SET -> new IntSet();
      case LONG_SET -> new LongSet();
      case INT_MAP -> new IntMap<>();
      case LONG_MAP -> new LongMap<>();
      case INT_INT_MAP -> new IntIntMap();
      case LONG_LONG_MAP -> new LongLongMap();
      case COUNTER -> new Counter<>();
    };
  }
}
