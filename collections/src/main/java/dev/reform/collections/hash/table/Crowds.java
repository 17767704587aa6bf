package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.hash.table.Crowd.Node;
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
 * like any others, and stay there. Later ones, if they are Comparable, go in a {@link Crowd}
 * instead: a tree for each hash and each family of keys, a family being the classes that run the
 * same {@code compareTo}. Only the way to an entry changes, so the table's order is kept, and since
 * nothing is ever moved in or out, an insertion compares first and writes afterwards.
 *
 * <p>Order is used only to go faster, on the one assumption that equal keys of a family compare as
 * 0. Where it cannot decide, because unequal keys compare as 0, {@code compareTo} throws
 * ClassCastException, or a key might equal one of another family, every candidate is tried.
 */
final class Crowds {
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

  /** By position: the node of each entry that is in a crowd. No shorter than the capacity. */
  @Nullable Node[] nodes;

  /** Chains of the crowds, none of them empty, by hash. The length is a power of two. */
  @Nullable Crowd[] buckets = new Crowd[2];

  int count;

  Crowds(int capacity) {
    nodes = new Node[capacity];
  }

  /** Succeeds {@code old}, for when the entries of its table are laid out anew in their order. */
  Crowds(Crowds old, Table<?, ?> table, int capacity) {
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
    Crowd own = crowdOf(hash, family);
    Node found = own == null ? null : searchOrScan(table, own, Probe.KEY, key);
    for (Crowd other = buckets[bucket(hash)]; found == null && other != null; other = other.next) {
      if (other.hash == hash && other != own && mayEqual(key, family, other.family)) {
        found = scan(table, other.root, Probe.KEY, key);
      }
    }
    return found == null ? NONE : found.position;
  }

  /** Returns the position of the key that {@code borrow} stands for, or NONE. */
  int findBorrowed(Store table, int hash, Borrow<?> borrow) {
    for (Crowd crowd = buckets[bucket(hash)]; crowd != null; crowd = crowd.next) {
      if (crowd.hash != hash) {
        continue;
      }
      Node found;
      if (borrow instanceof OrderedBorrow<?>) {
        found = searchOrScan(table, crowd, Probe.BORROW, borrow);
      } else if (Crowd.height(crowd.root) <= SCAN_HEIGHT) {
        found = scan(table, crowd.root, Probe.BORROW, borrow);
      } else {
        int stamp = table.stamp();
        Object key = borrow.toOwned();
        table.checkStamp(stamp);
        return key == null ? NONE : find(table, hash, key);
      }
      if (found != null) {
        return found.position;
      }
    }
    return NONE;
  }

  private static @Nullable Node searchOrScan(Store table, Crowd crowd, Probe kind, Object probe) {
    int stamp = table.stamp();
    try {
      return search(table, crowd.root, kind, probe);
    } catch (ClassCastException incomparable) {
      table.checkStamp(stamp);
      return scan(table, crowd.root, kind, probe);
    }
  }

  private static @Nullable Node search(Store table, @Nullable Node top, Probe kind, Object probe) {
    int stamp = table.stamp();
    for (Node node = top; node != null; ) {
      int order = kind.compare(probe, node.key);
      table.checkStamp(stamp);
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
    int stamp = table.stamp();
    boolean matches = kind.matches(probe, node.key);
    table.checkStamp(stamp);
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
   * {@link #add}; or null if the key cannot be compared with its crowd.
   */
  @Nullable Node prepare(Store table, int hash, Object key) {
    Class<?> family = FAMILIES.get(key.getClass());
    Crowd crowd = crowdOf(hash, family);
    if (crowd == null) {
      if (count == buckets.length) {
        growBuckets();
      }
      return new Node(new Crowd(hash, family), key, null, false);
    }
    int stamp = table.stamp();
    Node parent = null;
    boolean left = false;
    try {
      for (Node node = crowd.root; node != null; node = left ? node.left : node.right) {
        left = Probe.KEY.compare(key, node.key) < 0;
        table.checkStamp(stamp);
        parent = node;
      }
    } catch (ClassCastException incomparable) {
      table.checkStamp(stamp);
      return null;
    }
    return new Node(crowd, key, parent, left);
  }

  /** Links a prepared node to the entry at {@code position}. Cannot fail. */
  void add(Node node, int position) {
    if (node.crowd.root == null) {
      chain(node.crowd);
      count++;
    }
    node.crowd.attach(node);
    node.position = position;
    nodes[position] = node;
  }

  /** Tells whether the entry at {@code position} is in a crowd, and so in no chain. */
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

  /** Takes the entry at {@code position} out of its crowd. */
  void remove(int position) {
    Node node = Casts.cast(nodes[position]);
    nodes[position] = null;
    node.crowd.detach(node);
    if (node.crowd.root == null) {
      unchain(node.crowd);
      count--;
    }
  }

  /** Tells each node its position, once the entries have been laid out anew. */
  void renumber() {
    for (int position = 0; position < nodes.length; position++) {
      move(position, position);
    }
  }

  /** Follows an entry, of a crowd or not, to a position that is free. */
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

  private @Nullable Crowd crowdOf(int hash, Class<?> family) {
    Crowd crowd = buckets[bucket(hash)];
    while (crowd != null && (crowd.hash != hash || crowd.family != family)) {
      crowd = crowd.next;
    }
    return crowd;
  }

  private int bucket(int hash) {
    return Scatter.mix(hash) & (buckets.length - 1);
  }

  private void growBuckets() {
    @Nullable Crowd[] old = buckets;
    buckets = new Crowd[old.length * 2];
    for (Crowd first : old) {
      for (Crowd crowd = first; crowd != null; ) {
        Crowd next = crowd.next;
        chain(crowd);
        crowd = next;
      }
    }
  }

  private void chain(Crowd crowd) {
    crowd.next = buckets[bucket(crowd.hash)];
    buckets[bucket(crowd.hash)] = crowd;
  }

  private void unchain(Crowd gone) {
    Crowd crowd = buckets[bucket(gone.hash)];
    buckets[bucket(gone.hash)] = null;
    while (crowd != null) {
      Crowd next = crowd.next;
      if (crowd != gone) {
        chain(crowd);
      }
      crowd = next;
    }
  }
}
