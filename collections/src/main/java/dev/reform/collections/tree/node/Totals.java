package dev.reform.collections.tree.node;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.frameworks.NeedsModule;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The engine of a Summary: a tree of totals with the shape that the map had at the last query.
 *
 * <p>A query {@link Sharing#freeze freezes} the map, as a copy does. Every later write then
 * replaces the nodes above its entry, so a total is right for as long as its node is in the map,
 * and no write path needs a hook. The price is that writes and queries in strict turn copy and add
 * up a whole path each time.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
public final class Totals<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  private final Tree<K, V> tree;
  private final S identity;
  private final BiFunction<? super K, ? super V, ? extends S> measure;
  private final BinaryOperator<S> combine;

  /** The total of the root at the last query, or none before the first. */
  private List<Total<S>> kept = List.of();

  /** The total below a node. It is weak, so that it keeps no removed entry alive. */
  private static final class Total<S extends @Nullable Object> extends WeakReference<Node> {
    final int height;
    final S value;
    final List<Total<S>> children;

    Total(Node node, int height, S value, List<Total<S>> children) {
      super(node);
      this.height = height;
      this.value = value;
      this.children = children;
    }
  }

  /** Creates the totals of {@code tree}. In a set, the measure is given each element twice. */
  public Totals(
      Tree<K, V> tree,
      S identity,
      BiFunction<? super K, ? super V, ? extends S> measure,
      BinaryOperator<S> combine) {
    this.tree = tree;
    this.identity = identity;
    this.measure = Objects.requireNonNull(measure, "measure");
    this.combine = Objects.requireNonNull(combine, "combine");
  }

  /** Returns the total between two bounds. */
  public S over(Bound<K> lower, Bound<K> upper) {
    tree.checkLive();
    int expected = tree.modCount();
    long from = Search.lowerGap(tree, lower);
    long to = Search.upperGap(tree, upper);
    if (from >= to && kept.isEmpty()) {
      return identity;
    }
    // An empty range updates the totals too, so that they let go of removed entries.
    Node root = Sharing.freeze(tree);
    Total<S> whole = totalOf(root);
    S total =
        from < to ? add(identity, root, whole, from, Positions.entryBefore(root, to)) : identity;
    tree.checkModCount(expected);
    return total;
  }

  /** Adds the entries from one position to another. A negative position stands for an edge. */
  private S add(S sum, Node node, Total<S> total, long first, long last) {
    if (first < 0 && last < 0) {
      return combine.apply(sum, total.value);
    }
    int from = first < 0 ? node.start : node.indexIn(first);
    int to = last < 0 ? node.end - 1 : node.indexIn(last);
    if (!(node instanceof Branch branch)) {
      return addEntries(sum, node, from, to + 1);
    }
    for (int i = from; i <= to; i++) {
      Total<S> below = total.children.get(i - branch.start);
      sum =
          i > from && i < to
              ? combine.apply(sum, below.value)
              : add(sum, branch.child(i), below, i == from ? first : -1, i == to ? last : -1);
    }
    return sum;
  }

  private S addEntries(S sum, Node leaf, int from, int to) {
    for (int i = from; i < to; i++) {
      sum = combine.apply(sum, measure.apply(Casts.cast(leaf.key(i)), Casts.cast(leaf.payload(i))));
    }
    return sum;
  }

  /** Returns the first entry whose running total passes {@code test}, or ABSENT. */
  public Object firstReaching(Predicate<? super S> test) {
    tree.checkLive();
    int expected = tree.modCount();
    Node root = Sharing.freeze(tree);
    Object found = firstReaching(test, identity, root, totalOf(root));
    tree.checkModCount(expected);
    return found;
  }

  private Object firstReaching(Predicate<? super S> test, S before, Node node, Total<S> total) {
    for (int i = node.start; i < node.end; i++) {
      S sum =
          node instanceof Branch
              ? combine.apply(before, total.children.get(i - node.start).value)
              : addEntries(before, node, i, i + 1);
      if (test.test(sum)) {
        Object found =
            node instanceof Branch branch
                ? firstReaching(test, before, branch.child(i), total.children.get(i - node.start))
                : new KeyValue<@Nullable Object, @Nullable Object>(node.key(i), node.payload(i));
        // Rounding can make a child's total pass where none of its running totals does.
        if (Absent.isPresent(found)) {
          return found;
        }
      }
      before = sum;
    }
    return Absent.ABSENT;
  }

  private Total<S> totalOf(Node root) {
    if (kept.isEmpty() || !kept.get(0).refersTo(root)) {
      kept = totalsOf(List.of(root), Positions.height(root), kept);
    }
    return kept.get(0);
  }

  /**
   * Returns the totals of some nodes of one level, and takes what it can from {@code old}. It goes
   * level by level, since a split or a merge moves nodes from one parent to another.
   */
  private List<Total<S>> totalsOf(List<Node> nodes, int height, List<Total<S>> old) {
    while (!old.isEmpty() && old.get(0).height > height) {
      old = childrenOf(old);
    }
    List<Total<S>> unused = new ArrayList<>();
    List<@Nullable Total<S>> found = match(nodes, old, unused);
    List<Node> children = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (found.get(i) == null && nodes.get(i) instanceof Branch branch) {
        for (int child = branch.start; child < branch.end; child++) {
          children.add(branch.child(child));
        }
      }
    }
    List<Total<S>> below = children.isEmpty() ? List.of() : totalsOf(children, height - 1, unused);
    List<Total<S>> totals = new ArrayList<>(nodes.size());
    for (int i = 0, next = 0; i < nodes.size(); i++) {
      Total<S> total = found.get(i);
      if (total == null) {
        int width = height == 0 ? 0 : nodes.get(i).size();
        total = addUp(nodes.get(i), height, List.copyOf(below.subList(next, next + width)));
        next += width;
      }
      totals.add(total);
    }
    return totals;
  }

  /**
   * Returns the old total of each node, or null, and adds the other old totals to {@code unused}.
   */
  private List<@Nullable Total<S>> match(
      List<Node> nodes, List<Total<S>> old, List<Total<S>> unused) {
    // After one write the lists differ in one stretch, and only that needs hashing.
    int shorter = Math.min(nodes.size(), old.size());
    int head = 0;
    while (head < shorter && old.get(head).refersTo(nodes.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).refersTo(nodes.get(nodes.size() - 1 - tail))) {
      tail++;
    }
    List<@Nullable Total<S>> found = new ArrayList<>(old.subList(0, head));
    IdentityHashMap<Node, Integer> indexes = new IdentityHashMap<>(nodes.size() - head - tail);
    for (int i = head; i < nodes.size() - tail; i++) {
      indexes.put(nodes.get(i), i);
      found.add(null);
    }
    for (Total<S> total : old.subList(head, old.size() - tail)) {
      Integer index = indexes.get(total.get());
      if (index == null) {
        unused.add(total);
      } else {
        found.set(index, total);
      }
    }
    found.addAll(old.subList(old.size() - tail, old.size()));
    return found;
  }

  private List<Total<S>> childrenOf(List<Total<S>> totals) {
    List<Total<S>> children = new ArrayList<>();
    for (Total<S> total : totals) {
      children.addAll(total.children);
    }
    return children;
  }

  private Total<S> addUp(Node node, int height, List<Total<S>> children) {
    S sum = height == 0 ? addEntries(identity, node, node.start, node.end) : identity;
    for (Total<S> child : children) {
      sum = combine.apply(sum, child.value);
    }
    return new Total<>(node, height, sum, children);
  }
}
