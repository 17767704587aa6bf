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

/** What programs do with the seven classes, beyond the methods of their interfaces. */
public class Everyday {
  private static final List<String> WORDS = List.of("pear", "fig", "Plum", "fig", "apple");
  private static final List<String> WITH_NULL = Arrays.asList("a", null);
  private static final Comparator<String> CASELESS = String.CASE_INSENSITIVE_ORDER;

  public static Object capacities() {
    return attempts(
        () -> new ArrayList<>(-1),
        () -> new ArrayList<>(0),
        () -> new ArrayDeque<>(-1),
        () -> new PriorityQueue<>(0),
        () -> new PriorityQueue<>(0, CASELESS),
        () -> new PriorityQueue<String>(1, null),
        () -> new HashMap<>(-1),
        () -> new HashMap<>(Integer.MAX_VALUE),
        () -> new HashMap<>(1, 0f),
        () -> new HashMap<>(1, Float.NaN),
        () -> new HashMap<>(0, 100f),
        () -> new HashSet<>(-1),
        () -> new HashSet<>(Integer.MAX_VALUE),
        () -> new HashSet<>(1, -1f),
        () -> new HashSet<>(-1, 1f),
        () -> {
          ArrayList<String> list = new ArrayList<>(WORDS);
          list.ensureCapacity(-5);
          list.ensureCapacity(100);
          list.trimToSize();
          return list;
        });
  }

  public static Object nullSources() {
    Collection<String> items = null;
    Map<String, String> entries = null;
    return attempts(
        () -> new ArrayList<>(items),
        () -> new ArrayDeque<>(items),
        () -> new PriorityQueue<>(items),
        () -> new HashSet<>(items),
        () -> new TreeSet<>(items),
        () -> new HashMap<>(entries),
        () -> new TreeMap<>(entries),
        () -> new ArrayList<>(WITH_NULL),
        () -> new ArrayDeque<>(WITH_NULL),
        () -> new PriorityQueue<>(WITH_NULL),
        () -> new PriorityQueue<>(WITH_NULL.subList(1, 2)),
        () -> new HashSet<>(WITH_NULL).size(),
        () -> new TreeSet<>(WITH_NULL));
  }

  public static Object nullCallbacks() {
    List<Object> outcomes = new LinkedList<>();
    for (Collection<String> empty : collections(List.of())) {
      outcomes.add(
          attempts(
              () -> empty.removeIf(null),
              () -> empty.removeAll(null),
              () -> empty.retainAll(null),
              () -> empty.addAll(null),
              () -> empty.toArray((String[]) null),
              () -> {
                empty.forEach(null);
                return empty;
              }));
    }
    return outcomes;
  }

  public static Object elementsThatCannotBeCompared() {
    Object odd = Optional.empty();
    return attempts(
        () -> new PriorityQueue<>().add(odd),
        () -> new PriorityQueue<>((a, b) -> 0).add(odd),
        () -> new PriorityQueue<>(List.of(odd, odd)),
        () -> new PriorityQueue<Object>(List.of(1L)).add(1),
        () -> new TreeSet<>().add(odd),
        () -> new TreeSet<>().contains(odd),
        () -> new TreeSet<>().remove(odd),
        () -> new TreeSet<>().headSet(odd),
        () -> new TreeSet<>(List.of(1L)).contains(1),
        () -> new TreeSet<>(List.of(1L)).equals(Set.of(1)),
        () -> new TreeMap<>().put(odd, 1),
        () -> new TreeMap<>().get(odd),
        () -> new TreeMap<>().floorKey(odd),
        () -> new TreeMap<>().merge(odd, 1, (a, b) -> a),
        () -> new TreeMap<>().computeIfAbsent(odd, key -> 1),
        () -> new TreeMap<>(Map.of(1L, 1)).equals(Map.of(1, 1)),
        () -> Map.of(1, 1).equals(new TreeMap<>(Map.of(1L, 1))));
  }

  public static Object copiesKeepTheOrderThatTheirStaticTypeShows() {
    TreeSet<String> set = new TreeSet<>(CASELESS);
    set.addAll(WORDS);
    TreeMap<String, Integer> map = new TreeMap<>(CASELESS);
    WORDS.forEach(word -> map.put(word, word.length()));
    PriorityQueue<String> queue = new PriorityQueue<>(set);
    java.util.PriorityQueue<String> foreign = new java.util.PriorityQueue<>(set);
    Collection<String> plainSet = set;
    Collection<String> plainQueue = queue;
    Map<String, Integer> plainMap = map;
    return attempts(
        () -> new TreeSet<>(set),
        () -> new TreeSet<>(set).comparator() == CASELESS,
        () -> new TreeSet<>(set.descendingSet().headSet("fig", true)),
        () -> new TreeSet<>(plainSet),
        () -> new TreeMap<>(map),
        () -> new TreeMap<>(map).comparator() == CASELESS,
        () -> new TreeMap<>(map.descendingMap()),
        () -> new TreeMap<>(plainMap),
        () -> new TreeMap<>(new TreeMap<>(plainMap)).comparator(),
        () -> queue.comparator() == CASELESS,
        () -> drained(new PriorityQueue<>(queue)),
        () -> drained(new PriorityQueue<>(foreign)),
        () -> drained(new PriorityQueue<>(plainSet)),
        () -> drained(new PriorityQueue<>(plainQueue)),
        () -> drained(new PriorityQueue<>(WORDS)),
        () -> new PriorityQueue<>(WORDS).comparator());
  }

  public static Object aCopyOfAnArrayListTakesAnyElement() {
    ArrayList<Object> list = new ArrayList<>(Arrays.asList(new String[] {"a"}));
    list.set(0, 1);
    return List.of(list, list.toArray().getClass());
  }

  public static Object clonesAreIndependent() {
    ArrayList<String> list = new ArrayList<>(WORDS);
    ArrayDeque<String> deque = new ArrayDeque<>(WORDS);
    HashSet<String> hashSet = new HashSet<>(List.of("a"));
    TreeSet<String> treeSet = new TreeSet<>(new TreeSet<>(WORDS).descendingSet());
    HashMap<String, Integer> hashMap = new HashMap<>(Map.of("a", 1));
    TreeMap<String, Integer> treeMap = new TreeMap<>(CASELESS);
    treeMap.putAll(Map.of("a", 1, "B", 2));
    List<Collection<?>> views = List.of(hashMap.keySet(), treeMap.values());

    ArrayDeque<String> dequeClone = deque.clone();
    HashMap<?, ?> hashClone = (HashMap<?, ?>) hashMap.clone();
    TreeMap<?, ?> treeClone = (TreeMap<?, ?>) treeMap.clone();
    List<Object> clones = List.of(list.clone(), dequeClone, hashSet.clone(), treeSet.clone());
    Stream.of(list, deque, hashSet, treeSet).forEach(Collection::clear);
    views.forEach(Collection::clear);
    return List.of(clones, hashClone.keySet(), treeClone.values(), treeClone.get("b"), hashMap);
  }

  public static Object collectionsThatHoldThemselves() {
    ArrayList<Object> list = new ArrayList<>();
    list.add(list);
    ArrayDeque<Object> deque = new ArrayDeque<>();
    deque.add(deque);
    HashMap<String, Object> hashMap = new HashMap<>();
    hashMap.put("me", hashMap);
    TreeMap<String, Object> treeMap = new TreeMap<>(hashMap);
    treeMap.put("me", treeMap);
    return attempts(
        () -> List.of(list, deque, hashMap, treeMap),
        () -> list.equals(list) && hashMap.equals(hashMap) && treeMap.equals(treeMap),
        () -> reread(list),
        () -> reread(deque),
        () -> reread(hashMap),
        () -> reread(treeMap));
  }

  public static Object collectionsGivenThemselves() {
    List<Object> outcomes = new LinkedList<>();
    for (int kind = 0; kind < collections(WORDS).size(); kind++) {
      Collection<String> kept = collections(WORDS).get(kind);
      Collection<String> emptied = collections(WORDS).get(kind);
      outcomes.add(attempts(() -> kept.retainAll(kept), () -> kept.containsAll(kept), kept::size));
      outcomes.add(attempts(() -> emptied.removeAll(emptied), emptied::size));
    }
    return outcomes;
  }

  public static Object aPredicateSeesTheWholeSequence() {
    return Stream.of(new ArrayList<>(WORDS), new ArrayDeque<>(WORDS), new PriorityQueue<>(WORDS))
        .map(
            words -> {
              words.removeIf(word -> Collections.frequency(words, word) > 1);
              return words.stream().sorted().toList();
            })
        .toList();
  }

  public static Object aPredicateThatThrowsRemovesNothingFromASequence() {
    List<Object> outcomes = new LinkedList<>();
    for (Collection<String> words : collections(WORDS).subList(0, 3)) {
      int[] calls = {0};
      outcomes.add(attempts(() -> words.removeIf(word -> 1 / (3 - calls[0]++) >= 0), words::size));
    }
    return outcomes;
  }

  public static Object changesThatAnIteratorAllows() {
    ArrayList<String> list = new ArrayList<>(WORDS);
    for (String word : list) {
      list.set(0, word);
      list.remove("absent");
      list.removeIf(String::isEmpty);
      list.retainAll(list);
    }
    List<Object> outcomes = new LinkedList<>(list);
    for (Map<Integer, Integer> map :
        List.<Map<Integer, Integer>>of(new HashMap<>(), new TreeMap<>())) {
      IntStream.range(0, 100).forEach(key -> map.put(key, key));
      for (int key : map.keySet()) {
        map.put(key, -key);
        map.merge(key, 1, Integer::sum);
        map.computeIfAbsent(-1, absent -> null);
        map.remove(-1);
        map.putAll(Map.of(key, map.get(key) * 2));
        map.putAll(Map.of());
        map.values().removeIf(Objects::isNull);
      }
      outcomes.add(map);
    }
    for (Set<String> set : List.<Set<String>>of(new HashSet<>(WORDS), new TreeSet<>(WORDS))) {
      for (String word : set) {
        outcomes.add(set.add(word) || set.addAll(WORDS) || set.removeAll(List.of("absent")));
      }
    }
    return outcomes;
  }

  public static Object whoseEqualityCountsInRemoveAll() {
    List<Object> outcomes = new LinkedList<>();
    for (List<String> doomed : List.of(List.of("FIG"), Collections.nCopies(50, "FIG"))) {
      TreeSet<String> set = new TreeSet<>(CASELESS);
      set.addAll(WORDS);
      outcomes.add(set.removeAll(doomed));
    }
    TreeSet<String> caseless = new TreeSet<>(CASELESS);
    caseless.add("FIG");
    for (Collection<String> words : collections(WORDS)) {
      outcomes.add(attempts(() -> words.retainAll(caseless), words::size));
    }
    return outcomes;
  }

  private record Unhashable(int id) {
    @Override
    public int hashCode() {
      throw new UnsupportedOperationException();
    }
  }

  public static Object sequencesNeverHash() {
    List<Unhashable> all = IntStream.range(0, 200).mapToObj(Unhashable::new).toList();
    Queue<Unhashable> queue = new PriorityQueue<>(Comparator.comparing(Unhashable::id));
    queue.addAll(all);
    return Stream.of(new ArrayList<>(all), new ArrayDeque<>(all), queue)
        .map(c -> c.removeAll(all.subList(0, 50)) && c.retainAll(all.subList(0, 99)) ? c.size() : 0)
        .toList();
  }

  public static Object spliteratorsPromiseAtLeastAsMuch() {
    int sized = Spliterator.SIZED | Spliterator.SUBSIZED;
    int sorted =
        Spliterator.SIZED | Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED;
    TreeMap<String, String> map = new TreeMap<>(CASELESS);
    return List.of(
        new ArrayList<>(WORDS).spliterator().characteristics(),
        new ArrayDeque<>(WORDS).spliterator().characteristics(),
        new ArrayDeque<>(WORDS).spliterator().trySplit().characteristics(),
        new PriorityQueue<>(WORDS).spliterator().hasCharacteristics(sized | Spliterator.NONNULL),
        new HashSet<>(WORDS)
            .spliterator()
            .hasCharacteristics(Spliterator.SIZED | Spliterator.DISTINCT),
        new TreeSet<>(WORDS).spliterator().hasCharacteristics(sorted),
        map.entrySet().spliterator().hasCharacteristics(sorted),
        map.keySet().spliterator().getComparator() == CASELESS,
        new TreeSet<>(WORDS).descendingSet().stream().sorted().toList());
  }

  public static Object streamsBindLate() {
    List<Object> outcomes = new LinkedList<>();
    for (Collection<String> words : collections(WORDS)) {
      Stream<String> stream = words.parallelStream();
      words.add("late");
      outcomes.add(stream.sorted().toList());
    }
    return outcomes;
  }

  public static Object constructorsAsSuppliers() {
    return List.of(
        WORDS.stream().collect(Collectors.toCollection(ArrayDeque::new)),
        WORDS.stream().collect(ArrayList::new, ArrayList::add, ArrayList::addAll),
        WORDS.stream()
            .collect(
                Collectors.groupingBy(
                    String::length, TreeMap::new, Collectors.toCollection(TreeSet::new))),
        WORDS.stream()
            .collect(Collectors.toMap(String::length, word -> 1, Integer::sum, HashMap::new))
            .get(4),
        Collections.newSetFromMap(new HashMap<>()).add("a"));
  }

  public static Object serialization() throws Exception {
    TreeMap<String, Integer> map = new TreeMap<>(CASELESS);
    map.putAll(Map.of("a", 1, "B", 2, "c", 3));
    List<SortedMap<String, Integer>> both = reread(List.of(map.headMap("C"), map));
    both.get(1).put("AA", 4);
    PriorityQueue<String> queue = new PriorityQueue<>(CASELESS);
    queue.addAll(WORDS);
    return attempts(
        () -> both,
        () -> drained(reread(queue)),
        () -> reread(queue).comparator() == CASELESS,
        () -> reread(new Owner()).seenWhileReading,
        () -> reread(new TreeSet<String>((a, b) -> 0)),
        () -> reread(new ArrayList<>(WORDS).subList(0, 1)),
        () -> reread(new HashMap<>().keySet()));
  }

  /** Uses its collections as soon as they have been read. */
  private static final class Owner implements Serializable {
    final List<Collection<String>> collections = collections(WORDS);
    final HashMap<String, Integer> hashMap = new HashMap<>(Map.of("a", 1));
    final TreeMap<String, Integer> treeMap = new TreeMap<>(hashMap);
    transient List<Object> seenWhileReading;

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      seenWhileReading = new LinkedList<>(List.of(hashMap.get("a"), treeMap.get("a")));
      collections.forEach(words -> seenWhileReading.add(words.remove("fig") + " " + words.size()));
    }
  }

  private static List<Collection<String>> collections(List<String> words) {
    return List.of(
        new ArrayList<>(words),
        new ArrayDeque<>(words),
        new PriorityQueue<>(words),
        new HashSet<>(words),
        new TreeSet<>(words));
  }

  private static List<String> drained(Queue<String> queue) {
    return Stream.generate(queue::poll).takeWhile(Objects::nonNull).toList();
  }

  @SuppressWarnings("unchecked")
  private static <T> T reread(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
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
