package dev.reform.collections.contract;

import dev.reform.collections.Entry;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.KeyMut;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One way for a user to reach a collection: directly, through a view or a view of a view, through a
 * drop-in class, or through a handle such as an iterator or an Entry.
 *
 * @param api the type whose public methods the user can call
 * @param part what the face's elements are
 * @param root makes the empty collection or drop-in
 * @param steps lead from the filled root to the face
 */
record Face(
    String name,
    Subject subject,
    Class<?> api,
    Part part,
    Supplier<Object> root,
    List<Function<Specimen, Object>> steps) {

  enum Part {
    ITEMS,
    KEYS,
    VALUES
  }

  private static final List<Class<?>> VIEW_TYPES =
      List.of(
          NavigableMap.class,
          Map.class,
          NavigableSet.class,
          Set.class,
          List.class,
          Deque.class,
          Queue.class,
          Collection.class);

  private static final List<Class<?>> HANDLE_TYPES =
      List.of(
          Entry.class,
          KeyMut.class,
          Mut.class,
          Slice.class,
          DList.Cursor.class,
          BTreeMap.Cursor.class,
          BTreeSet.Cursor.class,
          ListIterator.class,
          Iterator.class,
          Spliterator.class);

  static Face of(Subject subject) {
    Supplier<Object> root = () -> Binding.unbind(subject.empty(Verbs.All.class));
    return new Face(subject.name(), subject, subject.type, Part.ITEMS, root, List.of());
  }

  /** Returns the collections themselves. */
  static List<Face> collections() {
    return Arrays.stream(Subject.values()).map(Face::of).toList();
  }

  static List<Face> dropIns() {
    return List.of(
        dropIn(dev.reform.collections.dropin.ArrayList::new, Subject.VEC),
        dropIn(dev.reform.collections.dropin.ArrayDeque::new, Subject.RING_BUF),
        dropIn(dev.reform.collections.dropin.PriorityQueue::new, Subject.BINARY_HEAP),
        dropIn(dev.reform.collections.dropin.HashMap::new, Subject.HASH_MAP),
        dropIn(dev.reform.collections.dropin.HashSet::new, Subject.HASH_SET),
        dropIn(dev.reform.collections.dropin.LinkedHashMap::new, Subject.HASH_MAP),
        dropIn(dev.reform.collections.dropin.LinkedHashSet::new, Subject.HASH_SET),
        dropIn(dev.reform.collections.dropin.TreeMap::new, Subject.TREE_MAP),
        dropIn(dev.reform.collections.dropin.TreeSet::new, Subject.TREE_SET));
  }

  private static Face dropIn(Supplier<Object> root, Subject subject) {
    Class<?> type = root.get().getClass();
    return new Face("dropin." + type.getSimpleName(), subject, type, Part.ITEMS, root, List.of());
  }

  /** Returns the faces that implement a java.util interface: views and drop-ins, whole. */
  static List<Face> wholeViews() {
    List<Face> views = new ArrayList<>(dropIns());
    for (Face face : collections()) {
      for (String verb : List.of("asList", "asDeque", "asQueue", "asMap", "asSet")) {
        if (face.subject.has(verb)) {
          views.add(face.view(verb, Part.ITEMS));
        }
      }
    }
    return views;
  }

  /** Returns the whole views, and the views of those. */
  static List<Face> views() {
    return wholeViews().stream().flatMap(Face::withSubViews).toList();
  }

  static List<Face> collectionsAndViews() {
    return Stream.concat(collections().stream(), views().stream()).toList();
  }

  /** Returns whatever borrows from a collection or view, found by making every call. */
  static List<Face> handles() {
    return Stream.concat(collections().stream(), wholeViews().stream())
        .flatMap(Face::withHandles)
        .filter(Face::isHandle)
        .toList();
  }

  static List<Face> all() {
    return Stream.concat(collectionsAndViews().stream(), handles().stream()).toList();
  }

  boolean is(Class<?> type) {
    return type.isAssignableFrom(api);
  }

  boolean isHandle() {
    return !steps.isEmpty() && HANDLE_TYPES.contains(api);
  }

  Specimen specimen() {
    return specimen(Specimen.IDS);
  }

  Specimen specimen(List<Integer> ids) {
    return new Specimen(this, new Fuse(), false, ids);
  }

  /** Returns a specimen whose keys, as well as its callbacks, tick {@code fuse}. */
  Specimen ticking(Fuse fuse) {
    return new Specimen(this, fuse, true, Specimen.IDS);
  }

  private Stream<Face> withSubViews() {
    List<Face> faces = new ArrayList<>(List.of(this));
    if (is(Map.class)) {
      faces.add(view("keySet", Part.KEYS));
      faces.add(view("values", Part.VALUES));
      faces.add(view("entrySet", Part.ITEMS));
    }
    if (is(NavigableMap.class)) {
      Face middle = view("subMap", part, s -> asMap(s).subMap(s.key(3), true, s.key(38), true));
      Face descending = middle.view("descendingMap", part);
      faces.addAll(List.of(middle, descending, descending.view("entrySet", Part.ITEMS)));
    }
    if (is(NavigableSet.class)) {
      Face middle = view("subSet", part, s -> asSet(s).subSet(s.key(3), true, s.key(38), true));
      faces.addAll(List.of(middle, middle.view("descendingSet", part)));
    }
    if (is(List.class)) {
      faces.add(view("subList", part, s -> ((List<?>) s.target).subList(1, 18)));
    }
    return faces.stream();
  }

  private Stream<Face> withHandles() {
    List<Face> faces = new ArrayList<>(List.of(this));
    for (Call call : Call.on(this)) {
      if (call.is("withPrefix")) {
        continue; // Its iterator is that of rangeBy, and keys that tick a fuse are not Strings.
      }
      if (call.pick() == Call.PRESENT || (call.pick() == Call.ABSENT && call.is("entry"))) {
        Function<Specimen, Object> step = specimen -> handleIn(call.prepare(specimen).get());
        Specimen trial = specimen();
        Class<?> type = handleType(Outcome.of(() -> step.apply(trial)).result());
        if (type != null) {
          Face handle = then(call.label(), type, part, step);
          faces.add(handle);
          if (call.is(".*Mut") && type == Iterator.class) {
            faces.add(handle.then("next", Mut.class, part, s -> ((Iterator<?>) s.target).next()));
          }
        }
      }
    }
    return faces.stream();
  }

  private static Object handleIn(Object result) {
    if (result instanceof Spliterator<?> spliterator) {
      spliterator.tryAdvance(first -> {}); // A spliterator may bind as late as this.
    }
    if (result instanceof Pair<?, ?> pair) {
      return pair.first();
    }
    return result instanceof Option<?> option ? option.orNull() : result;
  }

  private static Class<?> handleType(Object result) {
    if (result instanceof IntoIter || result instanceof Drain || result instanceof Vec) {
      return null; // These own what they hold.
    }
    return firstOf(HANDLE_TYPES, result);
  }

  private Face view(String verb, Part part) {
    return view(
        verb, part, specimen -> Binding.call(Signatures.method(api, verb), specimen.target));
  }

  private Face view(String verb, Part part, Function<Specimen, Object> step) {
    return then(verb, firstOf(VIEW_TYPES, step.apply(specimen())), part, step);
  }

  private Face then(String verb, Class<?> type, Part part, Function<Specimen, Object> step) {
    List<Function<Specimen, Object>> longer = new ArrayList<>(steps);
    longer.add(step);
    return new Face(name + "." + verb, subject, type, part, root, longer);
  }

  private static Class<?> firstOf(List<Class<?>> types, Object value) {
    return types.stream().filter(type -> type.isInstance(value)).findFirst().orElse(null);
  }

  @SuppressWarnings("unchecked")
  static NavigableMap<Object, Object> asMap(Specimen specimen) {
    return (NavigableMap<Object, Object>) specimen.target;
  }

  @SuppressWarnings("unchecked")
  static NavigableSet<Object> asSet(Specimen specimen) {
    return (NavigableSet<Object>) specimen.target;
  }

  @Override
  public String toString() {
    return name;
  }
}
