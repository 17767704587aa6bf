package dev.reform.collections.hash.table;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.hash.table.CollisionTree.Node;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries whose hash is shared by too many others for the {@link Index} to help.
 *
 * <p>No seed can separate keys that have one {@code hashCode}. The first few of them go in a chain
 * like any others, and stay there. Later ones, if they are Comparable, go in a {@link
 * CollisionTree} instead. There is a tree for each hash and each <i>family</i> of keys, which is
 * the classes that run the same {@code compareTo}. The trees only lead to entries and never move
 * them, so the table's order is kept, and an insertion can compare first and write afterwards.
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

  /** What a search is given: a key, or a Borrow that stands for one. */
  enum Probe {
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

  /** By position: the node of each entry that is in a tree. It is as long as the capacity. */
  @Nullable Node[] nodes;

  /**
   * By hash: the first of its trees. The hashes are distinct, so this table has no trees itself.
   */
  final Table<Integer, CollisionTree> trees;

  private Collisions(int capacity) {
    nodes = new Node[capacity];
    trees = Table.empty(true);
  }

  /** Succeeds {@code old}, for when the entries of its table are laid out anew in their order. */
  Collisions(Collisions old, Table<?, ?> table, int capacity) {
    nodes = new Node[capacity];
    trees = old.trees;
    int size = Math.min(table.size(), capacity);
    for (int from = table.first(), to = 0; to < size; from = table.after(from), to++) {
      if (from < 0 || from >= old.nodes.length) {
        throw Checks.damaged();
      }
      nodes[to] = old.nodes[from];
    }
  }

  private @Nullable CollisionTree firstTree(int hash) {
    return Absent.<CollisionTree>toNullable(trees.lookup(hash));
  }

  private static @Nullable CollisionTree treeOf(@Nullable CollisionTree first, Class<?> family) {
    CollisionTree tree = first;
    while (tree != null && tree.family != family) {
      tree = tree.next;
    }
    return tree;
  }

  /** Returns the position of the key that {@code probe} matches, or NONE. */
  int find(int hash, Probe kind, Object probe) {
    Node node = kind == Probe.KEY ? findKey(hash, probe) : findBorrowed(hash, (Borrow<?>) probe);
    return node == null ? Table.NONE : node.position;
  }

  private @Nullable Node findKey(int hash, Object key) {
    CollisionTree first = firstTree(hash);
    if (first == null) {
      return null;
    }
    Class<?> family = FAMILIES.get(key.getClass());
    CollisionTree own = treeOf(first, family);
    Node found = own == null ? null : searchOrScan(own, Probe.KEY, key);
    for (CollisionTree other = first; found == null && other != null; other = other.next) {
      if (other != own && mayEqual(key, family, other.family)) {
        found = scan(other.root, Probe.KEY, key);
      }
    }
    return found;
  }

  private @Nullable Node findBorrowed(int hash, Borrow<?> borrow) {
    Node found = null;
    for (CollisionTree tree = firstTree(hash); found == null && tree != null; tree = tree.next) {
      if (borrow instanceof OrderedBorrow<?>) {
        found = searchOrScan(tree, Probe.BORROW, borrow);
      } else if (CollisionTree.height(tree.root) <= SCAN_HEIGHT) {
        found = scan(tree.root, Probe.BORROW, borrow);
      } else {
        Object key = borrow.toOwned();
        return key == null ? null : findKey(hash, key);
      }
    }
    return found;
  }

  private static @Nullable Node searchOrScan(CollisionTree tree, Probe kind, Object probe) {
    try {
      return search(tree.root, kind, probe);
    } catch (ClassCastException incomparable) {
      return scan(tree.root, kind, probe);
    }
  }

  private static @Nullable Node search(@Nullable Node top, Probe kind, Object probe) {
    for (Node node = top; node != null; ) {
      int order = kind.compare(probe, node.key);
      if (order == 0) {
        Node found = kind.matches(probe, node.key) ? node : search(node.child(true), kind, probe);
        if (found != null) {
          return found;
        }
      }
      node = node.child(order < 0);
    }
    return null;
  }

  private static @Nullable Node scan(@Nullable Node top, Probe kind, Object probe) {
    for (Node node = top; node != null; node = node.child(false)) {
      Node found = kind.matches(probe, node.key) ? node : scan(node.child(true), kind, probe);
      if (found != null) {
        return found;
      }
    }
    return null;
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
   * Does all the comparing and allocating that it takes to put an absent key in a tree, and returns
   * the node to {@link #add}. Returns null if the key is to go in its chain after all.
   */
  static @Nullable Node nodeFor(Table<?, ?> table, int hash, @Nullable Object key) {
    Index index = table.index;
    if (!(key instanceof Comparable<?>) || index == null || !index.isShared(hash)) {
      return null;
    }
    if (index.collisions == null) {
      index.collisions = new Collisions(index.cells.length);
    }
    CollisionTree tree = index.collisions.treeFor(hash, FAMILIES.get(key.getClass()));
    int expected = table.modCount();
    Node parent = null;
    boolean left = false;
    try {
      for (Node node = tree.root; node != null; node = node.child(left)) {
        left = Probe.KEY.compare(key, node.key) < 0;
        parent = node;
      }
    } catch (ClassCastException incomparable) {
      tree = null;
    }
    table.checkModCount(expected);
    return tree == null ? null : new Node(tree, key, parent, left);
  }

  private CollisionTree treeFor(int hash, Class<?> family) {
    CollisionTree first = firstTree(hash);
    CollisionTree tree = treeOf(first, family);
    if (tree == null) {
      tree = new CollisionTree(hash, family, first);
      trees.put(hash, tree);
    }
    return tree;
  }

  /** Links a prepared node to the entry at {@code position}. Cannot fail. */
  void add(Node node, int position) {
    node.position = position;
    nodes[position] = node;
    VarHandle.storeStoreFence();
    node.tree.attach(node);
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

  /** Takes the entry at {@code position} out of its tree. A hash's trees go once all are empty. */
  void remove(int position) {
    Node node = Casts.cast(nodes[position]);
    nodes[position] = null;
    node.tree.detach(node);
    CollisionTree used = node.tree.root != null ? node.tree : firstTree(node.tree.hash);
    while (used != null && used.root == null) {
      used = used.next;
    }
    if (used == null) {
      trees.delete(node.tree.hash);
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
}
