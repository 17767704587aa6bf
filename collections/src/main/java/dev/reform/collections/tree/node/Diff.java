package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.engine.Absent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks two trees in step, and stops at each key where they differ.
 *
 * <p>When both walks are on one entry of one leaf, the trees share that leaf, and perhaps nodes
 * above and beside it. The walks then jump over all of those. A write after a copy replaces one
 * path of nodes, so d writes leave O(d log n) to walk through. Even there, a key or value that is
 * the same object in both trees is not shown to user code.
 */
@SuppressWarnings("ReferenceEquality")
public final class Diff {
  private final Side older;
  private final Side newer;

  private @Nullable Object key;
  private @Nullable Object before;
  private @Nullable Object after;

  /** The walk of one tree, and the entry that it has taken but not yet matched. */
  private static final class Side extends Walk<@Nullable Object, @Nullable Object> {
    private boolean holding;

    @SuppressWarnings("unchecked") // A walk only reads.
    Side(Tree<?, ?> tree) {
      super(
          (Tree<@Nullable Object, @Nullable Object>) tree,
          Positions.edge(tree.root, Tree.FIRST),
          Positions.END);
    }

    /** Takes an entry unless one is held, and tells whether one is held now. */
    boolean hold() {
      catchUp();
      if (!holding && hasMore()) {
        advance();
        holding = true;
      }
      return holding;
    }

    @Nullable Object key() {
      return leaf.key(Positions.index(frontEntry()));
    }

    @Nullable Object payload() {
      return leaf.payload(Positions.index(frontEntry()));
    }
  }

  /** Starts before the first difference, or throws if the trees are in different orders. */
  public Diff(Tree<?, ?> older, Tree<?, ?> newer) {
    older.checkLive();
    newer.checkLive();
    if (!haveSameOrder(older, newer)) {
      throw new IllegalArgumentException(
          "Cannot compare a tree in " + orderOf(older) + " with one in " + orderOf(newer));
    }
    this.older = new Side(older);
    this.newer = new Side(newer);
  }

  /** Tells whether the comparators of two trees are equal. */
  public static boolean haveSameOrder(Tree<?, ?> a, Tree<?, ?> b) {
    return Objects.equals(a.comparator, b.comparator);
  }

  private static String orderOf(Tree<?, ?> tree) {
    return tree.comparator == null ? "natural order" : "the order of " + tree.comparator;
  }

  /** Tells whether two maps, or two sets, in the same order are equal as java.util defines it. */
  public static boolean areEqual(Tree<?, ?> a, Tree<?, ?> b) {
    Diff diff = new Diff(a, b);
    try {
      return a.size == b.size && !diff.findNext(/* comparePayloads= */ a.hasValues);
    } catch (ClassCastException | NullPointerException foreignKey) {
      return false;
    }
  }

  /** Moves to the next difference, and tells whether there is one. */
  public boolean findNext() {
    return findNext(/* comparePayloads= */ true);
  }

  /** Lets go of an entry only after the user code has run, so that one that throws loses none. */
  private boolean findNext(boolean comparePayloads) {
    while (true) {
      boolean inOlder = older.hold();
      boolean inNewer = newer.hold();
      if (!inOlder && !inNewer) {
        return false;
      } else if (inOlder && inNewer) {
        int order = older.key() == newer.key() ? 0 : older.tree.compare(older.key(), newer.key());
        checkValid();
        inOlder = order <= 0;
        inNewer = order >= 0;
      }
      key = inNewer ? newer.key() : older.key();
      before = inOlder ? older.payload() : ABSENT;
      after = inNewer ? newer.payload() : ABSENT;
      boolean differs = inOlder != inNewer || (comparePayloads && !Objects.equals(before, after));
      checkValid();
      older.holding &= !inOlder;
      newer.holding &= !inNewer;
      if (differs) {
        return true;
      } else if (older.leaf == newer.leaf) {
        int shared = countShared();
        older.skipFront(shared);
        newer.skipFront(shared);
      }
    }
  }

  /** Throws if either tree has gained or lost a key since the start. */
  public void checkValid() {
    older.catchUp();
    newer.catchUp();
  }

  /** Returns the key of the difference: the newer tree's, if both have one. */
  public @Nullable Object key() {
    return key;
  }

  /** Returns the {@link Node#payload} in the older tree, or {@link Absent#ABSENT}. */
  public @Nullable Object before() {
    return before;
  }

  /** Returns the payload in the newer tree, or {@link Absent#ABSENT}. */
  public @Nullable Object after() {
    return after;
  }

  /** Returns how many entries follow in shared nodes, when both walks have just left one entry. */
  private int countShared() {
    long olderEntry = older.frontEntry();
    long newerEntry = newer.frontEntry();
    int height = Math.min(Positions.height(older.tree.root), Positions.height(newer.tree.root));
    Node a = ancestor(older.tree.root, olderEntry, height);
    Node b = ancestor(newer.tree.root, newerEntry, height);
    int inSiblings = 0;
    while (a != b) {
      Branch olderParent = (Branch) a;
      Branch newerParent = (Branch) b;
      int i = olderParent.indexIn(olderEntry);
      int j = newerParent.indexIn(newerEntry);
      a = olderParent.child(i);
      b = newerParent.child(j);
      while (a == b
          && ++i < olderParent.end
          && ++j < newerParent.end
          && olderParent.child(i) == newerParent.child(j)) {
        inSiblings += olderParent.counts[i];
      }
    }
    return a.count() - Positions.rankBelow(a, olderEntry) - 1 + inSiblings;
  }

  /** Returns the node on the way to an entry that has {@code height} levels below it. */
  private static Node ancestor(Node root, long entry, int height) {
    Node node = root;
    for (int above = Positions.height(root) - height; above > 0; above--) {
      node = ((Branch) node).child(node.indexIn(entry));
    }
    return node;
  }
}
