package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.hash.table.CollisionTree.Node;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Store;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries whose hash is shared by too many others for the {@link Index} to help.
 *
 * <p>No seed can separate keys that have one {@code hashCode}. The first few of them go in a chain
 * like any others, and stay there. Later ones, if they are Comparable, go in a {@link
 * CollisionTree} instead: a tree for each hash and each family of keys, a family being the classes
 * that run the same {@code compareTo}. Only the way to an entry changes, so the table's order is
 * kept, and since nothing is ever moved in or out, an insertion compares first and writes
 * afterwards.
 *
 * <p>Order is used only to go faster, on the one assumption that equal keys of a family compare as
 * 0. Where it cannot decide, because unequal keys compare as 0, {@code compareTo} throws
 * ClassCastException, or a key might equal one of another family, every candidate is tried.
 */
final class Collisions {
  /** The tallest tree, of 63 keys at most, that is scanned rather than build a borrowed key. */
  private static final int SCAN_HEIGHT = 6;

  private static final ClassValue<Class<?>> FAMILIES =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
          try {
            return type.getMethod("compareTo", Object.class).getDeclaringClass();
          } catch (NoSuchMethodException | LinkageError unknown) {
            return type;
          }
        }
      };

  /** What a search holds in its hand. */
  private enum Probe {
    KEY,
    BORROW;

    int compare(Object probe, Object stored) {
      return this == KEY
          ? Casts.<Comparable<Object>>cast(probe).compareTo(stored)
          : Casts.<OrderedBorrow<Object>>cast(probe).compareToKey(stored);
    }

    boolean matches(Object probe, Object stored) {
      return this == KEY
          ? Objects.equals(probe, stored)
          : Casts.<Borrow<Object>>cast(probe).matches(stored);
    }
  }

  /** By position: the node of each entry that is in a tree. No shorter than the capacity. */
  @Nullable Node[] nodes;

  /** Chains of the collisions, none of them empty, by hash. The length is a power of two. */
  @Nullable CollisionTree[] buckets = new CollisionTree[2];

  int count;

  Collisions(int capacity) {
    nodes = new Node[capacity];
  }

  /** Succeeds {@code old}, for when the entries of its table are laid out anew in their order. */
  Collisions(Collisions old, Table<?, ?> table, int capacity) {
    this(capacity);
    buckets = old.buckets;
    count = old.count;
    for (int from = table.first(), to = 0; from != NONE; from = table.after(from), to++) {
      nodes[to] = old.nodes[from];
    }
  }

  /** Returns the position of {@code key}, or NONE. */
  int find(Store table, int hash, Object key) {
    if (buckets[bucket(hash)] == null) {
      return NONE;
    }
    Class<?> family = FAMILIES.get(key.getClass());
    CollisionTree own = treeOf(hash, family);
    Node found = own == null ? null : searchOrScan(table, own, Probe.KEY, key);
    for (CollisionTree other = buckets[bucket(hash)];
        found == null && other != null;
        other = other.next) {
      if (other.hash == hash && other != own && mayEqual(key, family, other.family)) {
        found = scan(table, other.root, Probe.KEY, key);
      }
    }
    return found == null ? NONE : found.position;
  }

  /** Returns the position of the key that {@code borrow} stands for, or NONE. */
  int findBorrowed(Store table, int hash, Borrow<?> borrow) {
    for (CollisionTree tree = buckets[bucket(hash)]; tree != null; tree = tree.next) {
      if (tree.hash != hash) {
        continue;
      }
      Node found;
      if (borrow instanceof OrderedBorrow<?>) {
        found = searchOrScan(table, tree, Probe.BORROW, borrow);
      } else if (CollisionTree.height(tree.root) <= SCAN_HEIGHT) {
        found = scan(table, tree.root, Probe.BORROW, borrow);
      } else {
        int expected = table.modCount();
        Object key = borrow.toOwned();
        table.checkModCount(expected);
        return key == null ? NONE : find(table, hash, key);
      }
      if (found != null) {
        return found.position;
      }
    }
    return NONE;
  }

  private static @Nullable Node searchOrScan(
      Store table, CollisionTree tree, Probe kind, Object probe) {
    int expected = table.modCount();
    try {
      return search(table, tree.root, kind, probe);
    } catch (ClassCastException incomparable) {
      table.checkModCount(expected);
      return scan(table, tree.root, kind, probe);
    }
  }

  private static @Nullable Node search(Store table, @Nullable Node top, Probe kind, Object probe) {
    int expected = table.modCount();
    for (Node node = top; node != null; ) {
      int order = kind.compare(probe, node.key);
      table.checkModCount(expected);
      if (order == 0) {
        Node found =
            matches(table, node, kind, probe) ? node : search(table, node.left, kind, probe);
        if (found != null) {
          return found;
        }
      }
      node = order < 0 ? node.left : node.right;
    }
    return null;
  }

  private static @Nullable Node scan(Store table, @Nullable Node top, Probe kind, Object probe) {
    for (Node node = top; node != null; node = node.right) {
      Node found = matches(table, node, kind, probe) ? node : scan(table, node.left, kind, probe);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean matches(Store table, Node node, Probe kind, Object probe) {
    int expected = table.modCount();
    boolean matches = kind.matches(probe, node.key);
    table.checkModCount(expected);
    return matches;
  }

  /**
   * Tells whether a key may equal one of another family. One that is not Comparable may be a mere
   * probe, whose {@code equals} accepts a String although no String returns the favour.
   */
  private static boolean mayEqual(Object key, Class<?> family, Class<?> other) {
    return !(key instanceof Comparable<?> && (isClosed(family) || isClosed(other)));
  }

  /**
   * Tells whether the keys of a family equal no other object. That is known only of the platform's
   * final value classes: String, Long, UUID, Instant and the like.
   */
  private static boolean isClosed(Class<?> family) {
    return family.getClassLoader() == null
        && Modifier.isFinal(family.getModifiers())
        && Comparable.class.isAssignableFrom(family);
  }

  /**
   * Does all the comparing and allocating that adding an absent key takes, and returns the node to
   * {@link #add}; or null if the key cannot be compared with its tree.
   */
  @Nullable Node prepare(Store table, int hash, Object key) {
    Class<?> family = FAMILIES.get(key.getClass());
    CollisionTree tree = treeOf(hash, family);
    if (tree == null) {
      if (count == buckets.length) {
        growBuckets();
      }
      return new Node(new CollisionTree(hash, family), key, null, false);
    }
    int expected = table.modCount();
    Node parent = null;
    boolean left = false;
    try {
      for (Node node = tree.root; node != null; node = left ? node.left : node.right) {
        left = Probe.KEY.compare(key, node.key) < 0;
        table.checkModCount(expected);
        parent = node;
      }
    } catch (ClassCastException incomparable) {
      table.checkModCount(expected);
      return null;
    }
    return new Node(tree, key, parent, left);
  }

  /** Links a prepared node to the entry at {@code position}. Cannot fail. */
  void add(Node node, int position) {
    if (node.tree.root == null) {
      chain(node.tree);
      count++;
    }
    node.tree.attach(node);
    node.position = position;
    nodes[position] = node;
  }

  /** Tells whether the entry at {@code position} is in a tree, and so in no chain. */
  boolean holds(int position) {
    return nodes[position] != null;
  }

  /** Gives a node an equal key, unless that is of another class and so may not belong. */
  boolean replaceKey(int position, @Nullable Object key) {
    Node node = Casts.cast(nodes[position]);
    if (key == null || key.getClass() != node.key.getClass()) {
      return false;
    }
    node.key = key;
    return true;
  }

  /** Takes the entry at {@code position} out of its tree. */
  void remove(int position) {
    Node node = Casts.cast(nodes[position]);
    nodes[position] = null;
    node.tree.detach(node);
    if (node.tree.root == null) {
      unchain(node.tree);
      count--;
    }
  }

  /** Tells each node its position, once the entries have been laid out anew. */
  void renumber() {
    for (int position = 0; position < nodes.length; position++) {
      move(position, position);
    }
  }

  /** Follows an entry, of a tree or not, to a position that is free. */
  void move(int from, int to) {
    Node node = nodes[from];
    if (node != null) {
      nodes[from] = null;
      nodes[to] = node;
      node.position = to;
    }
  }

  void extend(int capacity) {
    nodes = Arrays.copyOf(nodes, capacity);
  }

  private @Nullable CollisionTree treeOf(int hash, Class<?> family) {
    CollisionTree tree = buckets[bucket(hash)];
    while (tree != null && (tree.hash != hash || tree.family != family)) {
      tree = tree.next;
    }
    return tree;
  }

  private int bucket(int hash) {
    return Scatter.mix(hash) & (buckets.length - 1);
  }

  private void growBuckets() {
    @Nullable CollisionTree[] old = buckets;
    buckets = new CollisionTree[old.length * 2];
    for (CollisionTree first : old) {
      for (CollisionTree tree = first; tree != null; ) {
        CollisionTree next = tree.next;
        chain(tree);
        tree = next;
      }
    }
  }

  private void chain(CollisionTree tree) {
    tree.next = buckets[bucket(tree.hash)];
    buckets[bucket(tree.hash)] = tree;
  }

  private void unchain(CollisionTree gone) {
    CollisionTree tree = buckets[bucket(gone.hash)];
    buckets[bucket(gone.hash)] = null;
    while (tree != null) {
      CollisionTree next = tree.next;
      if (tree != gone) {
        chain(tree);
      }
      tree = next;
    }
  }
}
