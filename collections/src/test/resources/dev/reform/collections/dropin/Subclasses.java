import java.io.*;
import java.util.*;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

/** Subclasses, and which of their overrides each inherited method calls. */
public class Subclasses {
  private static final List<Integer> NUMBERS = List.of(1, 2, 3, 4, 5, 6);
  private static final List<String> calls = new LinkedList<>();

  private static class WatchedList extends ArrayList<Integer> {
    WatchedList() {
      super(NUMBERS);
    }

    @Override
    public boolean add(Integer element) {
      return called("add", super.add(element));
    }

    @Override
    public void add(int index, Integer element) {
      super.add(called("add at", index), element);
    }

    @Override
    public boolean addAll(int index, Collection<? extends Integer> elements) {
      return super.addAll(called("addAll at", index), called("of", elements));
    }

    @Override
    public Integer set(int index, Integer element) {
      return called("set", super.set(index, element));
    }

    @Override
    public Integer remove(int index) {
      return called("remove at", super.remove(index));
    }

    @Override
    public Integer get(int index) {
      return called("get", super.get(index));
    }

    @Override
    public boolean removeIf(Predicate<? super Integer> filter) {
      return called("removeIf", super.removeIf(filter));
    }

    @Override
    public void sort(Comparator<? super Integer> order) {
      calls.add("sort");
      super.sort(order);
    }

    @Override
    protected void removeRange(int from, int to) {
      super.removeRange(called("removeRange", from), to);
    }

    int changes() {
      return modCount;
    }
  }

  private static List<Consumer<WatchedList>> listCalls() {
    return List.of(
        list -> list.add(7),
        list -> list.add(1, 7),
        list -> list.addAll(NUMBERS),
        list -> list.addAll(1, NUMBERS),
        list -> list.set(1, 7),
        list -> list.remove(1),
        list -> list.remove((Integer) 1),
        list -> list.remove((Integer) 7),
        list -> list.removeIf(n -> n > 4),
        list -> list.removeAll(List.of(1)),
        list -> list.retainAll(List.of(1)),
        list -> list.retainAll(NUMBERS),
        list -> list.removeRange(1, 3),
        list -> list.sort(Comparator.reverseOrder()),
        list -> list.clear(),
        list -> list.subList(1, 3).clear(),
        list -> list.subList(1, 3).add(7),
        list -> list.subList(1, 3).addAll(NUMBERS),
        list -> list.subList(1, 3).remove(1),
        list -> list.subList(1, 3).set(1, 7),
        list -> list.subList(1, 1).clear(),
        list -> list.subList(1, 3).addAll(List.of()),
        list -> list.subList(1, 5).subList(1, 3).addAll(1, new TreeSet<>(NUMBERS)),
        list -> list.subList(1, 5).remove((Integer) 3),
        list -> list.subList(1, 5).removeIf(n -> n % 2 == 0),
        list -> list.subList(1, 5).removeAll(List.of(3)),
        list -> list.subList(1, 5).retainAll(List.of(3)),
        list -> list.subList(1, 5).retainAll(NUMBERS),
        list -> list.subList(1, 5).replaceAll(n -> -n),
        list -> list.subList(1, 5).sort(Comparator.reverseOrder()),
        list -> list.subList(1, 5).forEach(n -> {}),
        list -> Collections.reverse(list.subList(1, 5)),
        list -> list.addAll(List.of()),
        list -> list.removeRange(1, 1),
        list -> list.trimToSize(),
        list -> list.ensureCapacity(2),
        list -> list.ensureCapacity(20),
        list -> {
          ListIterator<Integer> numbers = list.subList(1, 5).subList(1, 3).listIterator(1);
          numbers.add(7);
          numbers.next();
          numbers.set(8);
          numbers.previous();
          numbers.remove();
        },
        list -> {
          ListIterator<Integer> numbers = list.listIterator(2);
          numbers.add(7);
          numbers.next();
          numbers.set(8);
          numbers.remove();
        },
        list -> {
          Iterator<Integer> numbers = list.iterator();
          numbers.next();
          numbers.remove();
        });
  }

  public static Object arrayList() {
    return traces(WatchedList::new, listCalls());
  }

  public static Object modCount() {
    List<Boolean> moved = new LinkedList<>();
    for (Consumer<WatchedList> call : listCalls()) {
      WatchedList list = new WatchedList();
      int before = list.changes();
      call.accept(list);
      moved.add(list.changes() != before);
    }
    return moved;
  }

  /** Which calls end an iterator of a plain list, and what a stale sub-list still answers. */
  public static Object staleViews() {
    List<Object> outcomes = new LinkedList<>();
    for (Consumer<ArrayList<Integer>> call :
        List.<Consumer<ArrayList<Integer>>>of(
            ArrayList::trimToSize,
            list -> list.ensureCapacity(2),
            list -> list.ensureCapacity(20),
            list -> list.addAll(List.of()),
            list -> list.removeIf(n -> false),
            list -> list.subList(1, 1).clear(),
            list -> list.subList(1, 3).sort(null),
            list -> list.sort(null),
            list -> list.add(7))) {
      ArrayList<Integer> list = new ArrayList<>(NUMBERS);
      Iterator<Integer> numbers = list.iterator();
      List<Integer> part = list.subList(1, 4);
      ListIterator<Integer> some = part.listIterator();
      call.accept(list);
      outcomes.add(
          attempts(
              numbers::next,
              some::hasNext,
              some::nextIndex,
              some::next,
              () -> part.subList(0, 2) != null,
              () -> part.subList(0, 4),
              () -> part.subList(0, 2).size()));
    }
    return outcomes;
  }

  public static Object aRemoveRangeThatRefuses() {
    List<Integer> list =
        new ArrayList<>(List.of(3, 1, 2, 4)) {
          @Override
          protected void removeRange(int from, int to) {
            throw new UnsupportedOperationException();
          }
        };
    return attempts(() -> list.subList(0, 3).removeIf(n -> n == 3), () -> list);
  }

  public static Object badRanges() {
    WatchedList list = new WatchedList();
    return Stream.of(new int[] {2, 1}, new int[] {-1, 1}, new int[] {1, 7})
        .map(
            range ->
                attempts(
                    () -> list.subList(range[0], range[1]),
                    () -> {
                      new WatchedList().removeRange(range[0], range[1]);
                      return range[0];
                    }))
        .map(outcomes -> outcomes.toString().replace("ArrayIndex", "Index"))
        .toList();
  }

  public static Object arrayDeque() {
    return Subclasses.<Deque<Integer>>traces(
        () ->
            new ArrayDeque<>(NUMBERS) {
              @Override
              public void addFirst(Integer element) {
                super.addFirst(called("addFirst", element));
              }

              @Override
              public void addLast(Integer element) {
                super.addLast(called("addLast", element));
              }

              @Override
              public Integer pollFirst() {
                return called("pollFirst", super.pollFirst());
              }

              @Override
              public Integer pollLast() {
                return called("pollLast", super.pollLast());
              }
            },
        List.of(
            deque -> deque.add(7),
            deque -> deque.offer(7),
            deque -> deque.push(7),
            deque -> deque.offerFirst(7),
            deque -> deque.addAll(NUMBERS),
            Deque::pop,
            Deque::poll,
            Deque::remove,
            Deque::removeLast,
            Deque::clear));
  }

  public static Object priorityQueue() {
    return Subclasses.<Queue<Integer>>traces(
        () ->
            new PriorityQueue<>(NUMBERS) {
              @Override
              public boolean offer(Integer element) {
                return super.offer(called("offer", element));
              }

              @Override
              public Integer poll() {
                return called("poll", super.poll());
              }

              @Override
              public String toString() {
                return size() + " from " + peek();
              }
            },
        List.of(
            queue -> queue.add(0), queue -> queue.addAll(NUMBERS), Queue::remove, Queue::clear));
  }

  private static List<Consumer<Set<Integer>>> setCalls() {
    return List.of(
        set -> set.addAll(List.of(7, 8)),
        set -> set.removeAll(List.of(1)),
        set -> set.retainAll(List.of(1)),
        set -> set.removeIf(n -> n > 4),
        set -> set.forEach(n -> {}),
        Set::clear);
  }

  public static Object hashSet() {
    return traces(
        () ->
            new HashSet<>(NUMBERS) {
              @Override
              public boolean add(Integer element) {
                return super.add(called("add", element));
              }

              @Override
              public boolean remove(Object element) {
                return super.remove(called("remove", element));
              }

              @Override
              public Iterator<Integer> iterator() {
                calls.add("iterator");
                return super.iterator();
              }
            },
        setCalls());
  }

  public static Object treeSet() {
    return traces(
        () ->
            new TreeSet<>(NUMBERS) {
              @Override
              public boolean add(Integer element) {
                return super.add(called("add", element));
              }

              @Override
              public boolean remove(Object element) {
                return super.remove(called("remove", element));
              }

              @Override
              public Iterator<Integer> iterator() {
                calls.add("iterator");
                return super.iterator();
              }
            },
        setCalls());
  }

  private static List<Consumer<Map<Integer, Integer>>> mapCalls() {
    return List.of(
        map -> map.putAll(Map.of(2, 2)),
        map -> map.putIfAbsent(2, 2),
        map -> map.computeIfAbsent(2, key -> 2),
        map -> map.compute(1, (key, old) -> null),
        map -> map.merge(1, 2, Integer::sum),
        map -> map.replace(1, 2),
        map -> map.getOrDefault(1, 2),
        map -> map.remove(1, 1),
        Map::clear);
  }

  public static Object hashMap() {
    return traces(
        () ->
            new HashMap<>(Map.of(1, 1)) {
              @Override
              public Integer get(Object key) {
                return super.get(called("get", key));
              }

              @Override
              public Integer put(Integer key, Integer value) {
                return super.put(called("put", key), value);
              }

              @Override
              public Integer remove(Object key) {
                return super.remove(called("remove", key));
              }

              @Override
              public String toString() {
                return new java.util.TreeMap<>(this).toString();
              }
            },
        mapCalls());
  }

  public static Object treeMap() {
    return traces(
        () ->
            new TreeMap<>(Map.of(1, 1)) {
              @Override
              public Integer get(Object key) {
                return super.get(called("get", key));
              }

              @Override
              public Integer put(Integer key, Integer value) {
                return super.put(called("put", key), value);
              }

              @Override
              public Integer remove(Object key) {
                return super.remove(called("remove", key));
              }
            },
        mapCalls());
  }

  private static class Labelled extends HashMap<String, Integer> {
    String label = "none";
  }

  public static Object aSubclassKeepsItsClassAndFields() throws Exception {
    Labelled map = new Labelled();
    map.label = "scores";
    map.put("a", 1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(map);
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    return List.of(read, ((Labelled) read).label, map.clone(), ((Labelled) map.clone()).label);
  }

  /** Makes each call on a fresh object, and returns the overrides reached and the result. */
  private static <T> List<String> traces(Supplier<T> fresh, List<Consumer<T>> actions) {
    List<String> traces = new LinkedList<>();
    for (Consumer<T> action : actions) {
      calls.clear();
      T target = fresh.get();
      action.accept(target);
      traces.add("\n" + calls + " " + target);
    }
    return traces;
  }

  private static <T> T called(String method, T value) {
    calls.add(method + " " + value);
    return value;
  }

  /** Returns, as text, what each call gives or the class of what it throws. */
  private static List<String> attempts(Callable<?>... calls) {
    List<String> outcomes = new LinkedList<>();
    for (Callable<?> call : calls) {
      try {
        outcomes.add(String.valueOf(call.call()));
      } catch (Exception refusal) {
        outcomes.add(refusal.getClass().getSimpleName());
      }
    }
    return outcomes;
  }
}
