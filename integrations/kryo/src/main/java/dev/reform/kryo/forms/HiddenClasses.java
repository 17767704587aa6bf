package dev.reform.kryo.forms;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.SequencedSetView;
import dev.reform.collections.dropin.SequencedView;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes of the slices, refs, views and entries, which cannot be named. They are found by
 * making one of each, so that nothing here depends on how the library divides its views into
 * classes.
 */
final class HiddenClasses {
  /** The classes of Slice, other than Vec. */
  static final Set<Class<?>> SLICES = new HashSet<>();

  /** The classes that {@code asList}, {@code asMap} and their kin give. */
  static final Set<Class<?>> WHOLE_VIEWS = new HashSet<>();

  /** Those, and the classes of the views that they and the drop-ins give in turn. */
  private static final Set<Class<?>> VIEWS = new HashSet<>();

  /** The classes of the entries of those that are maps. */
  static final Set<Class<?>> ENTRIES = new HashSet<>();

  /** The classes of the refs and the unmodifiable views. Their ids follow this order. */
  static final List<Class<?>> READ_ONLY =
      Stream.<Object>of(
              new Vec<>().asRef(),
              new DenseHashSet<>().asRef(),
              new DenseHashMap<>().asRef(),
              new BTreeSet<>().asRef(),
              new BTreeMap<>().asRef(),
              new Vec<>().asUnmodifiableList(),
              new DenseHashSet<>().asUnmodifiableSet(),
              new DenseHashMap<>().asUnmodifiableMap(),
              new BTreeSet<>().asUnmodifiableSet(),
              new BTreeMap<>().asUnmodifiableMap(),
              new DenseHashMap<>().asUnmodifiableMap().values())
          .<Class<?>>map(Object::getClass)
          .toList();

  /** The public types by which a program can hold a view, each before its supertypes. */
  private static final List<Class<?>> VIEW_TYPES =
      List.of(
          LinkedHashSet.class,
          LinkedHashMap.class,
          SequencedSetView.class,
          SequencedView.class,
          ConcurrentNavigableMap.class,
          NavigableMap.class,
          Map.class,
          NavigableSet.class,
          Set.class,
          List.class,
          Deque.class,
          Queue.class,
          Collection.class);

  /** Enough for the keys of a reversed view of a part. */
  private static final int DEPTH = 3;

  static {
    List<Object> wholes = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Extend<Object> sample = kind.create(1);
      Object key = exampleOf(kind.fixedType());
      sample.extendOne(kind.isMap() ? Map.entry(key, exampleOf(kind.fixedValueType())) : key);
      Object whole = kind.view(sample);
      wholes.add(whole);
      if (whole instanceof Map<?, ?> map) {
        ENTRIES.add(map.entrySet().iterator().next().getClass());
      }
    }
    // An IntervalMap's view gives these, which have an id of their own.
    ENTRIES.remove(KeyValue.class);
    wholes.add(new RingBuf<>().asDeque());
    for (Slice<?> slice :
        List.of(
            Slice.of(new Object[0]),
            new Vec<>().slice(0, 0).unwrap(),
            new RingBuf<>().asSlices().first())) {
      SLICES.add(slice.getClass());
      wholes.add(slice.asList());
    }
    SLICES.remove(Vec.class);
    wholes.forEach(view -> WHOLE_VIEWS.add(view.getClass()));
    wholes.forEach(view -> explore(view, DEPTH));
    for (Object dropIn :
        List.of(
            new ArrayList<>(),
            new ArrayDeque<>(),
            new HashMap<>(),
            new LinkedHashMap<>(),
            new LinkedHashSet<>(),
            new TreeMap<>(Map.of(0, 0)),
            new TreeSet<>(Set.of(0)))) {
      viewsOf(dropIn).forEach(view -> explore(view, DEPTH));
    }
  }

  private HiddenClasses() {}

  /** Returns an instance of a class that a Kind fixes, or of any if it fixes none. */
  private static Object exampleOf(@Nullable Class<?> fixed) {
    return Stream.<Object>of(1, 1L, 1.0, true, Interval.point(1))
        .filter(example -> fixed == null || fixed.isInstance(example))
        .findFirst()
        .orElseThrow();
  }

  /** Tells whether {@code type} is in one of the library's three jars. */
  static boolean isOurs(Class<?> type) {
    return Stream.of("core", "borrow", "collections")
        .anyMatch(name -> type.getName().startsWith("dev.reform." + name + "."));
  }

  /**
   * Returns the classes of the views whose most specific public type is {@code type}. Those that
   * are Serializable come last, so the last fits every field that any of them fits.
   */
  static List<Class<?>> viewsHeldAs(Class<?> type) {
    return VIEWS.stream()
        .filter(view -> publicTypeOf(view) == type)
        .sorted(Comparator.comparing(Serializable.class::isAssignableFrom))
        .toList();
  }

  private static Class<?> publicTypeOf(Class<?> view) {
    return VIEW_TYPES.stream()
        .filter(type -> type.isAssignableFrom(view))
        .findFirst()
        .orElseThrow();
  }

  private static void explore(Object view, int depth) {
    if (isOurs(view.getClass()) && !isDropIn(view.getClass())) {
      VIEWS.add(view.getClass());
    }
    if (depth > 0) {
      viewsOf(view).forEach(part -> explore(part, depth - 1));
    }
  }

  private static boolean isDropIn(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getPackageName().endsWith(".dropin")
        && !SequencedView.class.isAssignableFrom(type);
  }

  private static List<Object> viewsOf(Object whole) {
    List<Object> views = new ArrayList<>();
    if (whole instanceof List<?> list) {
      views.add(list.subList(0, 0));
    }
    if (whole instanceof NavigableSet<?> set) {
      views.addAll(sortedViewsOf(set));
    }
    if (whole instanceof NavigableMap<?, ?> map) {
      views.addAll(sortedViewsOf(map));
    }
    if (whole instanceof Map<?, ?> map) {
      views.addAll(List.of(map.keySet(), map.values(), map.entrySet()));
    }
    if (whole instanceof LinkedHashMap<?, ?> map) {
      views.addAll(
          List.of(
              map.reversed(),
              map.sequencedKeySet(),
              map.sequencedValues(),
              map.sequencedEntrySet()));
    }
    if (whole instanceof LinkedHashSet<?> set) {
      views.add(set.reversed());
    }
    return views;
  }

  private static <T> List<Object> sortedViewsOf(NavigableSet<T> set) {
    return List.of(set.descendingSet(), set.tailSet(set.first(), true));
  }

  private static <K> List<Object> sortedViewsOf(NavigableMap<K, ?> map) {
    return List.of(map.descendingMap(), map.tailMap(map.firstKey(), true), map.navigableKeySet());
  }
}
