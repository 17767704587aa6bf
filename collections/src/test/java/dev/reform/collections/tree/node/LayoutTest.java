package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.tree.TinyTrees.treeOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Order;
import dev.reform.collections.tree.TinyTrees;
import dev.reform.core.Bound;
import dev.reform.core.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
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
    return Anatomy.nodes(treeOf(set).root).stream()
        .filter(node -> !(node instanceof Branch))
        .toList();
  }

  @Test
  void aSmallTreeIsSmall() {
    BTreeSet<Integer> set = new BTreeSet<>();
    assertSame(Node.EMPTY, treeOf(set).root);
    set.insert(1);
    assertEquals(4, treeOf(set).root.slots.length);
    assertNull(treeOf(set).root.abbreviations);
    set.extend(ids(0, 10));
    assertEquals(16, treeOf(set).root.slots.length);
    assertEquals(16, treeOf(BTreeSet.fromSortedUnchecked(set)).root.slots.length);
    set.clear();
    assertSame(Node.EMPTY, treeOf(set).root);
  }

  @Test
  void keysInOrderFillTheirLeaves() {
    List<Integer> keys = new ArrayList<>(ids(0, 100 * Tree.FANOUT));
    assertEquals(100, leaves(BTreeSet.fromSortedUnchecked(keys)).size());
    assertEquals(107, leaves(BTreeSet.from(keys)).size()); // Of 60 keys each.
    Collections.reverse(keys);
    assertEquals(107, leaves(BTreeSet.from(keys)).size()); // Of 60 keys each.
  }

  @Test
  void abbreviationsOfUrlsLeaveOutTheCommonStart() {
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
      for (Node node : Anatomy.nodes(treeOf(set).root)) {
        assertTrue(
            node.prefixLength >= "https://example.org/1".length()
                || (node instanceof Branch && node.size() == 2));
      }
    }
  }

  @Test
  void abbreviationsThatDifferLeaveNothingOut() {
    BTreeSet<String> set = BTreeSet.from(ids(0, 1_000).stream().map(id -> "k" + id).toList());
    leaves(set).forEach(leaf -> assertEquals(0, leaf.prefixLength));
  }

  @Test
  void theOrdersThatAreRecognisedHaveAbbreviations() {
    List<String> words =
        ids(0, Insertion.MAX_UNABBREVIATED + 1).stream().map(id -> "w" + id).toList();
    for (Comparator<String> order :
        List.<Comparator<String>>of(
            Comparator.naturalOrder(),
            Comparator.reverseOrder(),
            String.CASE_INSENSITIVE_ORDER,
            Order.by(word -> word))) {
      assertNotNull(treeOf(BTreeSet.from(words, order)).abbreviator);
      assertNotNull(treeOf(BTreeSet.from(words, order.reversed())).abbreviator);
    }
    assertNull(treeOf(BTreeSet.<String>from(words, String::compareTo)).abbreviator);
  }

  @Test
  void aPrefixThatIsTooLongToLeaveOutIsCompared() {
    List<String> keys = ids(1_000, 1_500).stream().map(id -> "x".repeat(300) + id).toList();
    BTreeSet<String> set = BTreeSet.from(shuffled(keys));
    TinyTrees.check(set);
    leaves(set).forEach(leaf -> assertEquals(Byte.MAX_VALUE, leaf.prefixLength));
    ids(0, 500).forEach(rank -> assertEquals(rank, set.rank(keys.get(rank))));
  }

  @Test
  void treesOfOneEnumKeepTheirAbbreviationsWhenJoined() {
    List<Character.UnicodeScript> all = List.of(Character.UnicodeScript.values());
    BTreeSet<Character.UnicodeScript> set = BTreeSet.from(all.subList(0, 70));
    set.append(BTreeSet.from(all.subList(70, 140)));
    TinyTrees.check(set);
    assertNotNull(treeOf(set).abbreviator);
  }

  @Test
  void aWriteAfterACopyReplacesOnePath() {
    BTreeSet<Integer> set = BTreeSet.from(ids(0, 100_000));
    BTreeSet<Integer> copy = set.copy();
    assertSame(treeOf(set).root, treeOf(copy).root);
    set.remove(777);
    Set<Node> own = new HashSet<>(Anatomy.nodes(treeOf(set).root));
    Anatomy.nodes(treeOf(copy).root).forEach(own::remove);
    assertEquals(Positions.height(treeOf(set).root) + 1, own.size());
  }

  @Test
  void aTreeThatIsSplitAndJoinedStillOwnsItsNodes() {
    BTreeSet<Integer> set = BTreeSet.from(ids(0, 10_000));
    set.drain(Bound.included(100), Bound.excluded(900));
    set.append(set.splitOff(5_000));
    assertNull(treeOf(set).owner);
    TinyTrees.check(set);
  }

  @Test
  void poppingMovesNoEntry() {
    BTreeSet<Integer> set = BTreeSet.fromSortedUnchecked(ids(0, 200));
    List<Node> before = leaves(set);
    ids(0, 63).forEach(id -> set.popFirst());
    assertEquals(63, before.get(0).key(63));
    set.popFirst();
    assertEquals(before.subList(1, 4), leaves(set));
    assertEquals(64, before.get(1).key(0));
  }

  @Test
  void everyRangeCanBeDrained() {
    for (int size : new int[] {1, 4, 5, 17, 40, 90}) {
      for (BTreeSet<Integer> whole : List.of(tiny(ids(0, size)), tiny(shuffled(ids(0, size))))) {
        for (int from = 0; from <= size; from++) {
          for (int to = from; to <= size; to++) {
            BTreeSet<Integer> rest = whole.copy();
            BTreeSet<Integer> middle = TinyTrees.set();
            Splice.extract(treeOf(rest), from, to, treeOf(middle));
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
      BTreeSet<Integer> set = TinyTrees.set(null, 4 + size % 5);
      assertEquals(
          Result.ok(size), Loader.load(treeOf(set), ids(0, size), id -> id, id -> null, true));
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
    assertTrue(leaves(set).stream().filter(leaf -> !before.contains(leaf)).count() <= 8);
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
    List<Node> nodes = Anatomy.nodes(treeOf(map).root);
    var entries = map.intoIter();
    while (entries.hasNext()) {
      var entry = entries.len() % 3 == 0 ? entries.tryNextBack().unwrap() : entries.next();
      assertFalse(holds(nodes, entry.key()) || holds(nodes, entry.value()));
    }
  }

  private static boolean holds(List<Node> nodes, Object item) {
    return nodes.stream().anyMatch(node -> Arrays.asList(node.slots).contains(item));
  }

  @Test
  void theCheckerCanFail() {
    assertCaught("wrong size", tree -> tree.size++);
    assertCaught("wrong count", tree -> ((Branch) tree.root).counts[0]++);
    assertCaught("wrong abbreviation", tree -> firstLeaf(tree).abbreviations()[1]++);
    assertCaught("stale separator", tree -> rekey(tree, tree.root, -1));
    assertCaught("stale slot", tree -> firstLeaf(tree).end--);
    assertCaught("short of entries", tree -> secondLeaf(tree).remove(1, 2, true));
    assertCaught("no token shares", tree -> firstLeaf(tree).owner = "other");
    assertCaught("only some nodes", tree -> firstLeaf(tree).abbreviations = null);
    assertCaught("out of order", tree -> rekey(tree, firstLeaf(tree), 99));
  }

  private static Node firstLeaf(Tree<?, ?> tree) {
    return Positions.edgeLeaf(tree.root, FIRST);
  }

  private static Node secondLeaf(Tree<?, ?> tree) {
    return Positions.leaf(
        tree.root, Positions.inNextLeaf(tree.root, Positions.edge(tree.root, FIRST)));
  }

  private static void rekey(Tree<?, ?> tree, Node node, int key) {
    node.setKey(1, key, key, tree.abbreviator);
  }

  private static void assertCaught(String fault, Consumer<Tree<?, ?>> damage) {
    BTreeSet<Integer> set = tiny(ids(0, 50));
    TinyTrees.check(set);
    damage.accept(treeOf(set));
    String message = assertThrows(AssertionError.class, () -> TinyTrees.check(set)).getMessage();
    assertTrue(message.contains(fault), message);
  }
}
