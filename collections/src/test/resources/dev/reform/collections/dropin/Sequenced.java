import java.io.*;
import java.util.*;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

/** The methods that JDK 21 added, on the seven classes and on their views. */
public class Sequenced {
  private static final List<Integer> NUMBERS = List.of(1, 2, 3, 4, 5, 6);

  public static Object lists() {
    ArrayList<Integer> list = new ArrayList<>(NUMBERS);
    List<Integer> reversed = list.reversed();
    list.addFirst(0);
    list.addLast(7);
    reversed.add(1, 9);
    reversed.sort(null);
    return List.of(
        attempts(
            list::getFirst, list::getLast, list::removeFirst, list::removeLast, () -> reversed),
        ends(new ArrayList<>()),
        ends(new ArrayList<>(NUMBERS)),
        ends(new ArrayList<>(NUMBERS) {}),
        ends(new ArrayList<>(NUMBERS).reversed()),
        ends(new ArrayList<>(NUMBERS).subList(1, 5)),
        ends(new ArrayList<>(NUMBERS).subList(1, 1)),
        ends(new ArrayList<>(NUMBERS).reversed().subList(1, 5).reversed()));
  }

  public static Object deques() {
    Deque<Integer> reversed = new ArrayDeque<>(NUMBERS).reversed();
    return List.of(
        attempts(reversed::poll, () -> reversed.offer(null), () -> reversed),
        ends(new ArrayDeque<>()),
        ends(new ArrayDeque<>(NUMBERS)),
        ends(new ArrayDeque<>(NUMBERS).reversed()));
  }

  public static Object sets() {
    NavigableSet<Integer> reversed = new TreeSet<>(NUMBERS).reversed();
    return List.of(
        reversed.ceiling(9),
        ends(new TreeSet<>()),
        ends(new TreeSet<>(NUMBERS)),
        ends(reversed),
        ends(new TreeSet<>(NUMBERS).subSet(2, 6)),
        ends(new TreeSet<>(NUMBERS).headSet(5).reversed()));
  }

  public static Object maps() {
    NavigableMap<Integer, Integer> reversed = squares().reversed();
    SequencedMap<Integer, Integer> map = squares();
    return List.of(
        attempts(() -> squares().putFirst(0, 0), () -> squares().putLast(9, 9), () -> reversed),
        attempts(map::pollFirstEntry, () -> map.reversed().pollFirstEntry(), () -> map),
        ends(squares().sequencedKeySet()),
        ends(squares().sequencedValues()),
        ends(squares().navigableKeySet().reversed()),
        ends(squares().tailMap(2).reversed().sequencedValues()),
        attempts(
            () -> squares().sequencedEntrySet().getLast(),
            () -> squares().sequencedEntrySet().reversed().removeFirst(),
            () -> squares().headMap(4).sequencedEntrySet().reversed()));
  }

  public static Object factories() {
    HashMap<String, Integer> map = HashMap.newHashMap(10);
    HashSet<String> set = HashSet.newHashSet(10);
    return attempts(
        () -> map, () -> set, () -> HashMap.newHashMap(-1), () -> HashSet.newHashSet(-1));
  }

  private static TreeMap<Integer, Integer> squares() {
    TreeMap<Integer, Integer> map = new TreeMap<>();
    NUMBERS.forEach(n -> map.put(n, n * n));
    return map;
  }

  private static Object ends(SequencedCollection<Integer> numbers) {
    return attempts(
        numbers::getFirst,
        numbers::getLast,
        numbers::removeFirst,
        numbers::removeLast,
        () -> {
          numbers.addFirst(-1);
          return numbers;
        },
        () -> {
          numbers.addLast(-2);
          return numbers;
        },
        numbers::reversed);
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
