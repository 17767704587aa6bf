package dev.reform.collections.frameworks;

import dev.reform.collections.MapRef;
import dev.reform.collections.SetRef;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.view.UnmodifiableCollection;
import dev.reform.collections.internal.view.UnmodifiableMap;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.collections.tree.SortedSetRef;
import org.jspecify.annotations.Nullable;

/**
 * How the modules get from a read-only borrow, or an unmodifiable view, to its collection and back.
 */
public final class Refs {
  private Refs() {}

  /**
   * Tells whether {@code type} is one of the read-only interfaces, or the class of an {@code
   * asRef()}.
   */
  public static boolean isRef(Class<?> type) {
    return kindBehind(type) != null;
  }

  /**
   * Returns the kind of collection that is built for a ref of this type, or null if it is not a
   * ref's.
   */
  static @Nullable Kind kindBehind(Class<?> type) {
    if (!type.isInterface() && !Ref.class.isAssignableFrom(type)) {
      return null;
    } else if (SliceRef.class.isAssignableFrom(type)) {
      return Kind.SLICE;
    } else if (SetRef.class.isAssignableFrom(type)) {
      return SortedSetRef.class.isAssignableFrom(type) ? Kind.B_TREE_SET : Kind.DENSE_HASH_SET;
    } else if (MapRef.class.isAssignableFrom(type)) {
      return SortedMapRef.class.isAssignableFrom(type) ? Kind.B_TREE_MAP : Kind.DENSE_HASH_MAP;
    }
    return null;
  }

  /**
   * Returns {@code collection} as a value of the type {@code declared}: its ref, if that is a ref's
   * type.
   */
  public static Object asDeclared(Object collection, Class<?> declared) {
    return isRef(declared) ? asRef(collection) : collection;
  }

  /** Returns the {@code asRef()} of {@code collection}. */
  public static Object asRef(Object collection) {
    if (collection instanceof Slice<?> slice) {
      return slice.asRef();
    } else if (collection instanceof DenseHashSet<?> set) {
      return set.asRef();
    } else if (collection instanceof BTreeSet<?> set) {
      return set.asRef();
    }
    return collection instanceof DenseHashMap<?, ?> map
        ? map.asRef()
        : ((BTreeMap<?, ?>) collection).asRef();
  }

  /** Returns the collection behind {@code ref}. */
  public static Object ownerOf(Object ref) {
    return Ref.unwrap(ref);
  }

  /** Returns a writable collection with the contents and comparator of {@code ref}. */
  public static Object copyOf(Object ref) {
    if (ref instanceof SliceRef<?> slice) {
      return slice.toOwned();
    } else if (ref instanceof SetRef<?> set) {
      return set instanceof SortedSetRef<?> sorted ? sorted.copy() : DenseHashSet.from(set);
    }
    return ref instanceof SortedMapRef<?, ?> sorted
        ? sorted.copy()
        : DenseHashMap.from((MapRef<?, ?>) ref);
  }

  /** Returns the unmodifiable java.util view of {@code collection}. */
  public static Object asUnmodifiable(Object collection) {
    if (collection instanceof SliceRef<?> slice) {
      return slice.asUnmodifiableList();
    }
    return collection instanceof SetRef<?> set
        ? set.asUnmodifiableSet()
        : ((MapRef<?, ?>) collection).asUnmodifiableMap();
  }

  /** Returns the writable view behind {@code view}, or null if that is not an unmodifiable view. */
  public static @Nullable Object sourceOf(Object view) {
    if (view instanceof UnmodifiableMap<?, ?> map) {
      return UnmodifiableMap.sourceOf(map);
    }
    return view instanceof UnmodifiableCollection<?> items
        ? UnmodifiableCollection.sourceOf(items)
        : null;
  }
}
