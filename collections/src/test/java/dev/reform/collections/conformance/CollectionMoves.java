package dev.reform.collections.conformance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The methods of Collection and its subinterfaces, as moves. */
@SuppressWarnings("ModifyingCollectionWithItself") // That is one of the moves.
final class CollectionMoves {
  private static final Comparator<Object> BY_TEXT = Comparator.comparing(String::valueOf);

  private CollectionMoves() {}

  /** The moves that neither name an element nor show the order. */
  private static <E, T> Moves<Collection<E>, T> blind() {
    return new Moves<Collection<E>, T>()
        .ask("size", (c, d) -> c.size())
        .ask("isEmpty", (c, d) -> c.isEmpty())
        .ask("removeIf", (c, d) -> c.removeIf(d.rare()))
        .tell(
            "clear",
            (c, d) -> {
              if (d.oneIn(20)) {
                c.clear();
              }
            });
  }

  /** The moves that any ordered collection takes, whatever its elements. */
  static <E, T> Moves<Collection<E>, T> traversals() {
    return CollectionMoves.<E, T>blind()
        .ask("iterator", (c, d) -> walk(c.iterator(), d, element -> {}))
        .ask("toArray", (c, d) -> d.flip() ? c.toArray() : c.toArray(new Object[d.below(9)]))
        .ask(
            "forEach",
            (c, d) -> {
              List<E> seen = new ArrayList<>();
              c.forEach(seen::add);
              return seen;
            })
        .ask("stream", (c, d) -> c.stream().skip(d.below(9)).limit(d.below(9)).toArray())
        .ask("spliterator", (c, d) -> split(c.spliterator(), d, new ArrayList<>()));
  }

  /** Whether a predicate sees earlier removals varies in java.util, even between its deques. */
  static <E, T> Moves<Collection<E>, T> removeIfThatReads() {
    return new Moves<Collection<E>, T>()
        .ask(
            "removeIf that reads",
            (c, d) -> {
              List<Integer> sizes = new ArrayList<>();
              Predicate<Object> doomed = d.rare();
              c.removeIf(element -> sizes.add(c.size()) && doomed.test(element));
              return sizes;
            });
  }

  private static <T> Moves<Collection<T>, T> membership() {
    return new Moves<Collection<T>, T>()
        .ask("add", (c, d) -> c.add(d.item()))
        .ask("addAll", (c, d) -> c.addAll(d.items()))
        .ask("contains", (c, d) -> c.contains(d.item()))
        .ask("containsAll", (c, d) -> c.containsAll(d.items()))
        .ask("remove", (c, d) -> c.remove(d.item()))
        .ask("removeAll", (c, d) -> c.removeAll(d.items()))
        .ask(
            "retainAll",
            (c, d) -> {
              Collection<T> kept = new java.util.HashSet<>(c);
              kept.removeIf(d.rare());
              return c.retainAll(kept);
            });
  }

  private static <T> Moves<Collection<T>, T> collection() {
    return CollectionMoves.<T>membership()
        .and(CollectionMoves.<T, T>traversals())
        .ask("toString", (c, d) -> c.toString());
  }

  static <T> Moves<List<T>, T> list() {
    Moves<List<T>, T> moves = new Moves<>();
    return moves
        .and(CollectionMoves.<T>collection())
        .and(CollectionMoves.<T, T>removeIfThatReads())
        .ask("get", (l, d) -> l.get(d.index(l.size())))
        .ask("set", (l, d) -> l.set(d.index(l.size()), d.item()))
        .tell("add at", (l, d) -> l.add(d.index(l.size()), d.item()))
        .ask("addAll at", (l, d) -> l.addAll(d.index(l.size()), d.items()))
        .ask("addAll of itself", (l, d) -> l.size() < 100 && l.addAll(d.index(l.size()), l))
        .ask("remove at", (l, d) -> l.remove(d.index(l.size())))
        .ask("indexOf", (l, d) -> l.indexOf(d.item()))
        .ask("lastIndexOf", (l, d) -> l.lastIndexOf(d.item()))
        .tell("replaceAll", (l, d) -> l.replaceAll(element -> d.oneIn(9) ? d.item() : element))
        .tell("sort", (l, d) -> l.sort(d.flip() ? BY_TEXT : Comparator.comparing(d.rare()::test)))
        .ask("hashCode", (l, d) -> l.hashCode())
        .ask("equals", (l, d) -> l.equals(new ArrayList<>(d.flip() ? l : d.items())))
        .tell("clear a range", (l, d) -> l.subList(d.index(l.size()), d.index(l.size())).clear())
        .within("listIterator", (l, d) -> l.listIterator(d.index(l.size())), listIterator())
        .within("subList", (l, d) -> l.subList(d.index(l.size() / 2), d.index(l.size())), moves);
  }

  private static <T> Moves<ListIterator<T>, T> listIterator() {
    Moves<ListIterator<T>, T> moves = new Moves<>();
    return moves
        .ask("next", (i, d) -> i.next())
        .ask("previous", (i, d) -> i.previous())
        .ask(
            "position",
            (i, d) -> List.of(i.hasPrevious(), i.previousIndex(), i.nextIndex(), i.hasNext()))
        .tell("add", (i, d) -> i.add(d.item()))
        .tell("set", (i, d) -> i.set(d.item()))
        .tell("remove", (i, d) -> i.remove())
        .within("go on", (i, d) -> i, moves)
        .within("go on", (i, d) -> i, moves);
  }

  private static <T> Moves<Queue<T>, T> head() {
    return new Moves<Queue<T>, T>()
        .ask("offer", (q, d) -> q.offer(d.item()))
        .ask("peek", (q, d) -> q.peek())
        .ask("element", (q, d) -> q.element())
        .ask("poll", (q, d) -> q.poll())
        .ask("remove the head", (q, d) -> q.remove());
  }

  static <T> Moves<Deque<T>, T> deque() {
    return new Moves<Deque<T>, T>()
        .and(CollectionMoves.<T>collection())
        .and(CollectionMoves.<T>head())
        .tell("addFirst", (q, d) -> q.addFirst(d.item()))
        .tell("addLast", (q, d) -> q.addLast(d.item()))
        .ask("offerFirst", (q, d) -> q.offerFirst(d.item()))
        .ask("offerLast", (q, d) -> q.offerLast(d.item()))
        .tell("push", (q, d) -> q.push(d.item()))
        .tell("push many", (q, d) -> d.items().forEach(q::push))
        .ask("pop", (q, d) -> q.pop())
        .ask("pollFirst", (q, d) -> q.pollFirst())
        .ask("pollLast", (q, d) -> q.pollLast())
        .ask("removeFirst", (q, d) -> q.removeFirst())
        .ask("removeLast", (q, d) -> q.removeLast())
        .ask("peekFirst", (q, d) -> q.peekFirst())
        .ask("peekLast", (q, d) -> q.peekLast())
        .ask("getFirst", (q, d) -> q.getFirst())
        .ask("getLast", (q, d) -> q.getLast())
        .ask("removeFirstOccurrence", (q, d) -> q.removeFirstOccurrence(d.item()))
        .ask("removeLastOccurrence", (q, d) -> q.removeLastOccurrence(d.item()))
        .ask("descendingIterator", (q, d) -> walk(q.descendingIterator(), d, element -> {}));
  }

  /** A heap iterates in no particular order, so these moves sort whatever they see. */
  static <T> Moves<Queue<T>, T> heap() {
    return new Moves<Queue<T>, T>()
        .and(CollectionMoves.<T, T>blind())
        .and(CollectionMoves.<T>membership())
        .and(CollectionMoves.<T>head())
        .ask("poll many", (q, d) -> d.items().stream().map(unused -> q.poll()).toArray())
        .ask("addAll again", (q, d) -> q.addAll(d.items()))
        .ask("addAll of itself", (q, d) -> q.addAll(q))
        .ask(
            "iterator",
            (q, d) -> {
              List<T> seen = new ArrayList<>();
              Predicate<Object> doomed = d.rare();
              for (Iterator<T> elements = q.iterator(); elements.hasNext(); ) {
                T element = elements.next();
                seen.add(element);
                if (doomed.test(element)) {
                  elements.remove();
                }
              }
              return sorted(seen);
            });
  }

  static Object sorted(Collection<?> elements) {
    return elements.stream().sorted(BY_TEXT).toArray();
  }

  static <T> Moves<Set<T>, T> set() {
    return new Moves<Set<T>, T>()
        .and(CollectionMoves.<T>collection())
        .and(CollectionMoves.<T, T>removeIfThatReads())
        .ask("addAll again", (s, d) -> s.addAll(d.items()))
        .ask("hashCode", (s, d) -> s.hashCode())
        .ask("equals", (s, d) -> s.equals(new java.util.HashSet<>(d.flip() ? s : d.items())));
  }

  static <T> Moves<NavigableSet<T>, T> navigableSet() {
    Moves<NavigableSet<T>, T> moves = new Moves<>();
    return moves
        .and(CollectionMoves.<T>set())
        .ask("comparator", (s, d) -> s.comparator())
        .ask("first", (s, d) -> s.first())
        .ask("last", (s, d) -> s.last())
        .ask("pollFirst", (s, d) -> s.pollFirst())
        .ask("pollLast", (s, d) -> s.pollLast())
        .ask("lower", (s, d) -> s.lower(d.item()))
        .ask("floor", (s, d) -> s.floor(d.item()))
        .ask("ceiling", (s, d) -> s.ceiling(d.item()))
        .ask("higher", (s, d) -> s.higher(d.item()))
        .ask("descendingIterator", (s, d) -> walk(s.descendingIterator(), d, element -> {}))
        .tell("clear a range", (s, d) -> s.subSet(d.item(), d.item()).clear())
        .within("descendingSet", (s, d) -> s.descendingSet(), moves)
        .within("subSet", (s, d) -> s.subSet(d.item(), d.flip(), d.item(), d.flip()), moves)
        .within("headSet", (s, d) -> s.headSet(d.item(), d.flip()), moves)
        .within("tailSet", (s, d) -> s.tailSet(d.item(), d.flip()), moves);
  }

  /** Visits some of the elements, and removes a few: at once, or after asking {@code hasNext}. */
  static <E> Object walk(Iterator<E> elements, Dice<?> dice, Consumer<E> visit) {
    List<Object> seen = new ArrayList<>();
    int odds = dice.oneIn(10) ? 2 : 30;
    for (int left = dice.flip() ? dice.below(20) : Integer.MAX_VALUE;
        left > 0 && elements.hasNext();
        left--) {
      E element = elements.next();
      visit.accept(element);
      seen.add(Moves.plain(element));
      if (dice.oneIn(odds)) {
        seen.add(dice.flip() && elements.hasNext());
        elements.remove();
      }
    }
    if (dice.oneIn(4)) {
      elements.forEachRemaining(seen::add);
    }
    return seen;
  }

  /** Implementations split where they like, so the only roll comes before the first split. */
  private static <E> Object split(Spliterator<E> elements, Dice<?> dice, List<E> seen) {
    if (dice.flip()) {
      elements.tryAdvance(seen::add);
    }
    drain(elements, 3, seen);
    return seen;
  }

  private static <E> void drain(Spliterator<E> elements, int depth, List<E> seen) {
    Spliterator<E> prefix = depth == 0 ? null : elements.trySplit();
    if (prefix == null) {
      elements.forEachRemaining(seen::add);
    } else {
      drain(prefix, depth - 1, seen);
      drain(elements, depth - 1, seen);
    }
  }
}
