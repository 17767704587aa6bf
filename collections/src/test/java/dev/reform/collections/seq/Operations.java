package dev.reform.collections.seq;

import static dev.reform.collections.seq.Operation.call;
import static dev.reform.collections.seq.Operation.has;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Bound;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.iter.Items;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every operation of a sequence and of its views, for one choice of two indexes and a value. */
// The model must be a List and a Deque, and is given itself as the collections are.
@SuppressWarnings({"JdkObsolete", "NonApiType", "ModifyingCollectionWithItself"})
final class Operations {
  private static final Comparator<Integer> ORDER =
      Comparator.nullsFirst(Comparator.comparingInt(value -> value % 5));

  private final List<Operation> all = new ArrayList<>();
  private final Object sample;
  private final int i;
  private final int j;
  private final Integer value;

  private Operations(Object sample, int i, int j, Integer value) {
    this.sample = sample;
    this.i = i;
    this.j = j;
    this.value = value;
  }

  /** Returns the operations that the class of {@code sample} has. Any argument may be bad. */
  static List<Operation> of(Object sample, int i, int j, Integer value) {
    Operations operations = new Operations(sample, i, j, value);
    operations.addReads();
    operations.addWrites();
    operations.addEnds();
    operations.addResizes();
    if (has(sample, "asList", 0)) {
      operations.addListMethods();
    }
    if (has(sample, "asDeque", 0)) {
      operations.addDequeMethods();
    }
    return operations.all;
  }

  private void addReads() {
    gives("len", List::size);
    gives("isEmpty", List::isEmpty);
    gives("hashCode", List::hashCode);
    gives("toString", List::toString);
    gives("toArray", List::toArray);
    gives("copy", list -> list);
    gives("iterMut", list -> list);
    gives("makeContiguous", list -> list);
    gives("contains", list -> list.contains(i), i);
    gives("contains", list -> list.contains(value), value);
    gives("at", list -> list.get(i), i);
    gives("get", list -> get(list, i), i);
    gives("getMut", list -> get(list, i), i);
    gives("range", this::between, Bound.included(i), Bound.excluded(j));
    gives("rangeMut", this::between, Bound.included(i), Bound.excluded(j));
    uses("iter", DoubleEnded<Integer>::rev, list -> Items.from(list::descendingIterator));
    uses("stream", Stream<Integer>::toList, list -> list);
    uses("asSlices", Operations::joined, list -> list);
  }

  private void addWrites() {
    gives("set", list -> list.set(i, value), i, value);
    does("swap", list -> list.set(i, list.set(j, list.get(i))), i, j);
    does("fill", list -> Collections.fill(list, value), value);
    does("reverse", Collections::reverse);
    does("sort", list -> list.sort(ORDER), ORDER);
    does("rotateLeft", list -> Collections.rotate(list, -count(i)), i);
    does("rotateRight", list -> Collections.rotate(list, count(i)), i);
    uses(
        "iterMut",
        (Items<Mut<Integer>> handles) -> handles.map(handle -> handle.update(Operations::next)),
        list -> {
          list.replaceAll(Operations::next);
          return list;
        });
  }

  private void addEnds() {
    for (String verb : List.of("first", "firstMut", "front", "frontMut")) {
      gives(verb, list -> get(list, 0));
    }
    for (String verb : List.of("last", "lastMut", "back", "backMut")) {
      gives(verb, list -> get(list, list.size() - 1));
    }
    for (String verb : List.of("push", "pushBack", "extendOne")) {
      does(verb, list -> list.add(value), value);
    }
    does("pushFront", list -> list.addFirst(value), value);
    gives("popFront", list -> take(list, 0));
    gives("popBack", list -> take(list, list.size() - 1));
    gives("pop", list -> take(list, list.size() - 1));
  }

  private void addResizes() {
    List<Integer> some = IntStream.range(50, 50 + j).boxed().toList();
    does("insert", list -> list.add(i, value), i, value);
    gives("take", list -> take(list, i), i);
    gives("swapTake", this::swapTake, i);
    does("truncate", list -> truncate(list, i), i);
    does("resize", this::resize, j, value);
    does("clear", List::clear);
    does("retain", list -> list.removeIf(keep().negate()), keep());
    does("dedup", Operations::dedup);
    gives("splitOff", list -> removeAll(list.subList(position(list, i), list.size())), i);
    gives("drain", Operations::removeAll);
    gives("drain", list -> removeAll(between(list)), Bound.included(i), Bound.excluded(j));
    does("reserve", list -> count(i), i);
    does("reserveExact", list -> count(i), i);
    does("shrinkToFit", list -> {});
    does("extend", list -> list.addAll(some), some);
    takes("extend", "iterator", self -> Items.from(some), list -> list.addAll(some));
    takes("extend", "itself", self -> self, list -> list.addAll(list));
    takes("extend", "own iterator", self -> call(self, "iter"), list -> list.addAll(list));
    takes("append", "other", self -> call(self, "from", some), list -> list.addAll(some));
    takes("prepend", "other", self -> call(self, "from", some), list -> list.addAll(0, some));
  }

  private void addListMethods() {
    List<Integer> some = Arrays.asList(value, 1, 2);
    Map<String, Function<List<Integer>, Object>> methods = new LinkedHashMap<>();
    addCollectionMethods(methods::put);
    methods.put("get", list -> list.get(i));
    methods.put("set", list -> list.set(i, value));
    methods.put("add at", list -> run(() -> list.add(i, value)));
    methods.put("remove at", list -> list.remove(/* index */ i));
    methods.put("addAll at", list -> list.addAll(i, some));
    methods.put("indexOf", list -> List.of(list.indexOf(i), list.lastIndexOf(i)));
    methods.put("sort", list -> run(() -> list.sort(ORDER)));
    methods.put("replaceAll", list -> run(() -> list.replaceAll(Operations::next)));
    methods.put("hashCode", List::hashCode);
    methods.put("equals", list -> List.of(list.equals(new ArrayList<>(list)), list.equals(some)));
    methods.put("listIterator", list -> edit(list.listIterator(i)));
    methods.forEach(
        (name, method) -> {
          viewed("asList", name + " " + i, method);
          viewed(
              "asList",
              name + " " + i + " in a sub-list of [1, " + j + ")",
              (List<Integer> list) -> {
                List<Integer> outer = list.subList(1, j);
                List<Integer> inner = outer.subList(outer.size() / 3, outer.size());
                return Arrays.asList(method.apply(inner), inner.toString(), outer.toString());
              });
        });
  }

  private void addDequeMethods() {
    Map<String, Function<Deque<Integer>, Object>> methods = new LinkedHashMap<>();
    addCollectionMethods(methods::put);
    methods.put("offer", deque -> deque.offer(value));
    methods.put("offerFirst", deque -> deque.offerFirst(value));
    methods.put("push", deque -> run(() -> deque.push(value)));
    methods.put("poll", Deque::poll);
    methods.put("pollLast", Deque::pollLast);
    methods.put("pop", Deque::pop);
    methods.put("remove first", Deque::remove);
    methods.put("removeLast", Deque::removeLast);
    methods.put("peek", Deque::peek);
    methods.put("peekLast", Deque::peekLast);
    methods.put("element", Deque::element);
    methods.put("getLast", Deque::getLast);
    methods.put("removeLastOccurrence", deque -> deque.removeLastOccurrence(i));
    methods.put("descendingIterator", deque -> sieve(deque.descendingIterator()));
    methods.forEach((name, method) -> viewed("asDeque", name + " " + i, method));
  }

  private <C extends Collection<Integer>> void addCollectionMethods(
      BiConsumer<String, Function<C, Object>> methods) {
    List<Integer> some = Arrays.asList(value, i, 2);
    methods.accept("add", view -> view.add(value));
    methods.accept("addAll", view -> view.addAll(some.subList(0, Math.floorMod(i, 4))));
    methods.accept("contains", view -> List.of(view.contains(i), view.containsAll(some)));
    methods.accept("remove", view -> view.remove(i));
    methods.accept("removeAll", view -> view.removeAll(some));
    methods.accept("retainAll", view -> view.retainAll(some));
    methods.accept("removeIf", view -> view.removeIf(keep()));
    methods.accept("clear", view -> run(view::clear));
    methods.accept("iterator", view -> sieve(view.iterator()));
    methods.accept("stream", view -> view.stream().toList());
    methods.accept("toArray", view -> Arrays.toString(view.toArray()));
    methods.accept("toArray typed", view -> Arrays.toString(view.toArray(new Integer[] {7, 7, 7})));
    methods.accept(
        "forEach",
        view -> {
          List<Integer> seen = new ArrayList<>();
          view.forEach(seen::add);
          return seen;
        });
  }

  /** Removes some of what an iterator yields, and records all that it says. */
  private Object sieve(Iterator<Integer> iterator) {
    List<Integer> seen = new ArrayList<>();
    while (iterator.hasNext()) {
      seen.add(iterator.next());
      if (keep().test(seen.size())) {
        iterator.remove();
        assertThrows(IllegalStateException.class, iterator::remove);
      }
    }
    assertThrows(NoSuchElementException.class, iterator::next);
    return seen;
  }

  private Object edit(ListIterator<Integer> iterator) {
    List<Object> seen = new ArrayList<>();
    iterator.add(value);
    while (iterator.hasNext()) {
      iterator.set(next(iterator.next()));
    }
    while (iterator.hasPrevious()) {
      seen.add(iterator.previous());
      if (keep().test(iterator.previousIndex())) {
        iterator.remove();
        assertThrows(IllegalStateException.class, () -> iterator.set(value));
      }
      seen.add(iterator.nextIndex());
    }
    assertThrows(NoSuchElementException.class, iterator::previous);
    return List.of(seen, sieve(iterator));
  }

  private void gives(String verb, Function<LinkedList<Integer>, Object> model, Object... args) {
    if (has(sample, verb, args.length)) {
      String name =
          verb + (args.length == 1 && args[0] instanceof Predicate ? i : Arrays.toString(args));
      all.add(new Operation(name, self -> call(self, verb, args), model));
    }
  }

  private void does(String verb, Consumer<LinkedList<Integer>> model, Object... args) {
    gives(verb, list -> run(() -> model.accept(list)), args);
  }

  /** Adds an operation whose argument is made afresh each time. */
  private void takes(
      String verb, String what, UnaryOperator<Object> argument, Consumer<List<Integer>> model) {
    if (has(sample, verb, 1)) {
      all.add(
          new Operation(
              verb + " " + what + " " + j,
              self -> call(self, verb, argument.apply(self)),
              list -> run(() -> model.accept(list))));
    }
  }

  /** Adds an operation on what {@code verb} returns. */
  private <R> void uses(
      String verb, Function<R, Object> use, Function<LinkedList<Integer>, Object> model) {
    uses(verb, "used", use, model);
  }

  @SuppressWarnings("unchecked") // The caller knows what the verb returns.
  private <R> void uses(
      String verb,
      String name,
      Function<R, Object> use,
      Function<LinkedList<Integer>, Object> model) {
    if (has(sample, verb, 0)) {
      all.add(new Operation(verb + " " + name, self -> use.apply((R) call(self, verb)), model));
    }
  }

  @SuppressWarnings("unchecked") // The model is every kind of view.
  private <V> void viewed(String verb, String name, Function<V, Object> method) {
    uses(verb, name, method, list -> method.apply((V) list));
  }

  private Predicate<Integer> keep() {
    return element -> element == null || (element + i) % 3 != 0;
  }

  private List<Integer> between(List<Integer> list) {
    int from = Math.max(0, Math.min(i, list.size()));
    return list.subList(from, Math.max(from, Math.min(j, list.size())));
  }

  private Object swapTake(LinkedList<Integer> list) {
    Option<Integer> taken = get(list, i);
    if (taken.isSome()) {
      list.set(i, list.getLast());
      list.removeLast();
    }
    return taken;
  }

  private void resize(List<Integer> list) {
    truncate(list, j);
    list.addAll(Collections.nCopies(j - list.size(), value));
  }

  private static Object joined(Pair<Slice<Integer>, Slice<Integer>> halves) {
    assertTrue(halves.second().isEmpty() || !halves.first().isEmpty());
    return halves.first().iter().chain(halves.second());
  }

  private static void truncate(List<Integer> list, int len) {
    list.subList(Math.min(count(len), list.size()), list.size()).clear();
  }

  private static void dedup(List<Integer> list) {
    for (int index = list.size() - 1; index > 0; index--) {
      if (Objects.equals(list.get(index), list.get(index - 1))) {
        list.remove(/* index */ index);
      }
    }
  }

  private static Option<Integer> get(List<Integer> list, int index) {
    return index >= 0 && index < list.size() ? some(list.get(index)) : none();
  }

  private static Option<Integer> take(List<Integer> list, int index) {
    return get(list, index).map(present -> list.remove(/* index */ index));
  }

  private static Object removeAll(List<Integer> list) {
    List<Integer> removed = new ArrayList<>(list);
    list.clear();
    return removed;
  }

  private static Integer next(Integer element) {
    return element == null ? 0 : element + 1;
  }

  private static int position(List<Integer> list, int position) {
    return Objects.checkIndex(position, list.size() + 1);
  }

  private static int count(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return count;
  }

  private static Object run(Runnable action) {
    action.run();
    return null;
  }
}
