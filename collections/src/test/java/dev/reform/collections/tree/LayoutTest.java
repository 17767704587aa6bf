package dev.reform.collections.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.core.Bound;
import dev.reform.core.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the nodes look like: the causes of the tree's speed and size, which results do not show. */
class LayoutTest {
  static List<Integer> ids(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  static BTreeSet<Integer> tiny(Iterable<Integer> keys) {
    BTreeSet<Integer> set = TinyTrees.set();
    set.extend(keys);
    return set;
  }

  static <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, new Random(1));
    return copy;
  }

  private static List<Node> leaves(BTreeSet<?> set) {
    List<Node> leaves = new ArrayList<>();
    Node leaf = Navigation.edgeLeaf(set.tree.root, false);
    for (; leaf != null; leaf = Navigation.neighbour(leaf, true)) {
      leaves.add(leaf);
    }
    return leaves;
  }

  @Test
  void aSmallTreeIsSmall() {
    BTreeSet<Integer> set = new BTreeSet<>();
    assertSame(Node.EMPTY, set.tree.root);
    set.insert(1);
    assertEquals(Tree.FIRST_CAPACITY, set.tree.root.slots.length);
    set.extend(ids(0, 10));
    assertEquals(16, set.tree.root.slots.length);
    assertEquals(16, BTreeSet.fromSortedUnchecked(set).tree.root.slots.length);
    set.clear();
    assertSame(Node.EMPTY, set.tree.root);
  }

  @Test
  void keysInOrderFillTheirLeaves() {
    List<Integer> keys = new ArrayList<>(ids(0, 100 * Tree.FANOUT));
    assertEquals(100, leaves(BTreeSet.fromSortedUnchecked(keys)).size());
    assertEquals(100, leaves(BTreeSet.from(keys)).size());
    Collections.reverse(keys);
    assertEquals(100, leaves(BTreeSet.from(keys)).size());
  }

  @Test
  void marksOfUrlsLeaveOutTheCommonStart() {
    List<String> urls =
        ids(10_000, 20_000).stream().map(id -> "https://example.org/" + id).toList();
    for (BTreeSet<String> set :
        List.of(
            BTreeSet.from(urls),
            BTreeSet.from(shuffled(urls)),
            BTreeSet.fromSortedUnchecked(urls),
            BTreeSet.from(urls.subList(0, 40)),
            BTreeSet.from(urls).splitOff(urls.get(9_990)))) {
      TinyTrees.check(set);
      for (Node leaf : leaves(set)) {
        assertTrue(leaf.skip >= "https://example.org/1".length());
        assertTrue(leaf.parent == null || leaf.parent.skip > 0);
      }
    }
  }

  @Test
  void marksThatDifferLeaveNothingOut() {
    BTreeSet<String> set = BTreeSet.from(ids(0, 1_000).stream().map(id -> "k" + id).toList());
    leaves(set).forEach(leaf -> assertEquals(0, leaf.skip));
  }

  @Test
  void onlyNaturalOrderHasMarks() {
    BTreeSet<Integer> natural = new BTreeSet<>(Comparator.<Integer>naturalOrder());
    BTreeSet<Integer> reversed = new BTreeSet<>(Comparator.<Integer>reverseOrder());
    natural.insert(1);
    reversed.insert(1);
    assertEquals(Integer.class, natural.tree.markedClass);
    assertNull(reversed.tree.markedClass);
  }

  @Test
  void everyRangeCanBeDrained() {
    for (int size : new int[] {1, 4, 5, 17, 40, 90}) {
      for (BTreeSet<Integer> whole : List.of(tiny(ids(0, size)), tiny(shuffled(ids(0, size))))) {
        for (int from = 0; from <= size; from++) {
          for (int to = from; to <= size; to++) {
            BTreeSet<Integer> rest = whole.copy();
            BTreeSet<Integer> middle = TinyTrees.set();
            Splice.extract(rest.tree, from, to, middle.tree);
            TinyTrees.check(rest);
            TinyTrees.check(middle);
            assertEquals(List.of(from, size - to + from), List.of(rest.rank(to), rest.len()));
            assertEquals(ids(from, to), middle.stream().toList());
          }
        }
      }
    }
  }

  @Test
  void treesOfEveryTwoSizesCanBeJoined() {
    for (int low = 0; low < 150; low += 1 + low / 20) {
      for (int high = 0; high < 150; high += 1 + high / 20) {
        BTreeSet<Integer> set = tiny(shuffled(ids(0, low)));
        set.append(tiny(ids(low, low + high)));
        TinyTrees.check(set);
        assertEquals(ids(0, low + high), set.stream().toList());
      }
    }
  }

  @Test
  void everySizeCanBeLoaded() {
    for (int size = 0; size < 300; size++) {
      BTreeSet<Integer> set = new BTreeSet<>(null, 4 + size % 5);
      assertEquals(
          Result.ok(size), Loader.load(set.tree, ids(0, size), id -> id, id -> null, true));
      TinyTrees.check(set);
      assertEquals(ids(0, size), set.stream().toList());
    }
  }

  @Test
  void fromSortedNamesTheFirstKeyOutOfPlace() {
    assertEquals(Result.err(2), BTreeSet.fromSorted(List.of(1, 2, 2, 0)));
    assertEquals(Result.err(1), BTreeSet.fromSorted(List.of(1, 2), Comparator.reverseOrder()));
    assertEquals(Result.err(1), BTreeMap.fromSorted(List.of(Map.entry(2, 0), Map.entry(1, 0))));
    assertEquals(BTreeMap.of(1, "a"), BTreeMap.fromSorted(List.of(Map.entry(1, "a"))).unwrap());
  }

  @Test
  void splittingAndJoiningMoveWholeLeaves() {
    Fuse fuse = new Fuse();
    BTreeSet<Integer> set =
        BTreeSet.fromSortedUnchecked(
            ids(0, 20_000), fuse.watch(Comparator.<Integer>naturalOrder()));
    List<Node> before = leaves(set);
    long comparisons =
        fuse.callsDuring(
            () -> {
              set.append(set.splitOff(5_000));
              BTreeSet<Integer> upper = set.splitOff(15_000);
              upper.append(set);
              set.append(upper);
              assertEquals(9_999, set.range(Bound.excluded(1), Bound.included(10_000)).len());
            });
    assertTrue(comparisons < 90, comparisons + " comparisons");
    assertTrue(leaves(set).stream().filter(leaf -> !before.contains(leaf)).count() <= 2);
    assertEquals(0, fuse.callsDuring(() -> set.copy().nth(77)));
  }

  @Test
  void treesOfOtherOrdersOrWidthsAreMergedKeyByKey() {
    BTreeSet<Integer> reversed = new BTreeSet<>(Comparator.<Integer>reverseOrder());
    reversed.extend(BTreeSet.from(ids(0, 50)));
    BTreeSet<Integer> set = new BTreeSet<>();
    set.append(reversed);
    set.append(tiny(ids(50, 100)));
    TinyTrees.check(set);
    assertEquals(ids(0, 100), set.stream().toList());
    assertTrue(reversed.isEmpty());
  }

  @Test
  void anOwningIteratorLetsGoOfWhatItYields() {
    BTreeMap<Integer, String> map = TinyTrees.map();
    ids(0, 100).forEach(id -> map.insert(id, "v" + id));
    Node root = map.tree.root;
    var entries = map.intoIter();
    while (entries.hasNext()) {
      var entry = entries.len() % 3 == 0 ? entries.tryNextBack().unwrap() : entries.next();
      assertFalse(holds(root, entry.key()) || holds(root, entry.value()));
    }
  }

  private static boolean holds(Node node, Object item) {
    for (Object slot : node.slots) {
      if (slot instanceof Node child ? holds(child, item) : item.equals(slot)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void theCheckerCanFail() {
    assertCaught("wrong size", tree -> tree.size++);
    assertCaught("wrong count", tree -> tree.root.counts()[0]++);
    assertCaught("wrong mark", tree -> firstLeaf(tree).marks()[1]++);
    assertCaught("stale separator", tree -> tree.root.setKey(0, -1));
    assertCaught("stale slot", tree -> firstLeaf(tree).size--);
    assertCaught("short of entries", tree -> firstLeaf(tree).remove(1, 3));
    assertCaught("lost its place", tree -> firstLeaf(tree).position++);
    assertCaught("only some nodes", tree -> firstLeaf(tree).dropMarks());
    assertCaught("out of order", tree -> firstLeaf(tree).setKey(1, 99));
  }

  private static Node firstLeaf(Tree<?, ?> tree) {
    return Navigation.edgeLeaf(tree.root, false);
  }

  private static void assertCaught(String fault, Consumer<Tree<?, ?>> damage) {
    BTreeSet<Integer> set = tiny(ids(0, 50));
    TinyTrees.check(set);
    damage.accept(set.tree);
    String message = assertThrows(AssertionError.class, () -> TinyTrees.check(set)).getMessage();
    assertTrue(message.contains(fault), message);
  }
}
