package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.NONE;

import dev.reform.collections.hash.Crowd.Node;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the structure of the hash collections. It calls no method of any key. */
public final class HashTables {
  private final Table<?, ?> table;
  private final BitSet occupied = new BitSet();
  private final BitSet reached = new BitSet();

  private HashTables(Table<?, ?> table) {
    this.table = table;
  }

  /** Throws AssertionError unless a DenseHashMap, DenseHashSet or LruCache is sound. */
  public static void check(Object collection) {
    new HashTables(tableOf(collection)).checkAll();
  }

  static Table<?, ?> tableOf(Object collection) {
    if (collection instanceof DenseHashMap<?, ?> map) {
      return map.table;
    }
    if (collection instanceof DenseHashSet<?> set) {
      return set.table;
    }
    return ((LruCache<?, ?>) collection).table;
  }

  private void checkAll() {
    require(table.slots.length == table.capacity() << table.shift, "slots fit the capacity");
    if (table instanceof DenseTable<?, ?> dense) {
      checkHoles(dense);
    } else {
      checkLinks((LruTable<?, ?>) table);
    }
    require(occupied.cardinality() == table.size, "the size counts the entries");
    for (int offset = 0; offset < table.slots.length; offset++) {
      require(table.slots[offset] == null || occupied.get(offset >> table.shift), "no stale slot");
    }
    checkIndex(table.index);
    if (table.crowds != null) {
      checkCrowds(table.crowds);
    }
    require(reached.equals(occupied), "every entry can be found");
    require(Index.EMPTY.slots[0] == 0, "the shared empty index is empty");
  }

  private void checkHoles(DenseTable<?, ?> dense) {
    require(dense.end <= dense.capacity(), "the end is within the capacity");
    for (int position = 0; position < dense.end; position++) {
      int hash = dense.hashes[position];
      if (hash < 0) {
        position -= hash;
        require(position < dense.end, "an entry follows each run of holes");
        require(dense.hashes[position - 1] == hash, "both ends of a run hold its length");
        require(dense.hashes[position] >= 0, "runs of holes are merged");
      }
      occupied.set(position);
    }
  }

  private void checkLinks(LruTable<?, ?> lru) {
    require(lru.size <= lru.limit, "the size is within the limit");
    require(lru.links.length == 2 * lru.capacity() + 2, "links fit the capacity");
    int previous = NONE;
    for (int position = lru.first(); position != NONE; position = lru.after(position)) {
      require(position < lru.used && !occupied.get(position), "the order visits an entry once");
      require(lru.before(position) == previous, "links agree");
      occupied.set(position);
      previous = position;
    }
    require(lru.last() == previous, "the ring closes");
    BitSet accounted = (BitSet) occupied.clone();
    for (int position = lru.free; position != NONE; position = lru.after(position)) {
      require(!accounted.get(position) && lru.hashes[position] < 0, "a free position is free");
      accounted.set(position);
    }
    require(accounted.cardinality() == lru.used, "no position is lost");
  }

  private void checkIndex(Index index) {
    require(index.slots.length == new Index(table.capacity()).slots.length, "the index fits");
    // As many counters as slots, so a bucket's first slot plus a hash's lowest bits names one.
    int[] passed = new int[index.slots.length];
    for (int slot = 0; slot < index.slots.length; slot++) {
      if (index.slots[slot] == 0) {
        continue;
      }
      int hash = reach(index.position(slot));
      require(index.guess(hash) != NONE, "no guess denies an entry");
      for (int met = NONE; met != slot; ) {
        met = index.next(hash, table.hashes, met);
        require(met != NONE, "a search reaches the slot of an entry");
      }
      int bucket = index.home(hash);
      for (; bucket != (slot & -Index.LANES); bucket = index.following(bucket, hash)) {
        passed[bucket + hash % Index.LANES]++;
      }
    }
    for (int counter = 0; counter < passed.length; counter++) {
      int count = index.passed(counter & -Index.LANES, counter);
      require(count == passed[counter] || count == Index.MANY, "counters count those that passed");
    }
  }

  private void checkCrowds(Crowds crowds) {
    require(crowds.nodes.length == table.capacity(), "nodes fit the capacity");
    for (int position = 0; position < crowds.nodes.length; position++) {
      boolean crowded = occupied.get(position) && !reached.get(position);
      require(crowds.holds(position) == crowded, "just the entries outside the index have nodes");
    }
    Set<List<Object>> seen = new HashSet<>();
    for (int bucket = 0; bucket < crowds.buckets.length; bucket++) {
      for (Crowd crowd = crowds.buckets[bucket]; crowd != null; crowd = crowd.next) {
        require(crowd.hash % crowds.buckets.length == bucket, "a crowd is in its bucket");
        require(seen.add(List.of(crowd.hash, crowd.family)), "one crowd for a hash and family");
        require(checkTree(crowd, crowd.root, null) > 0, "no crowd is empty");
      }
    }
    require(seen.size() == crowds.count, "the crowds are counted");
    require(crowds.count <= crowds.buckets.length, "there are buckets enough");
  }

  @SuppressWarnings("ReferenceEquality")
  private int checkTree(Crowd crowd, Node node, Node parent) {
    if (node == null) {
      return 0;
    }
    require(node.parent == parent && node.crowd == crowd, "a node knows where it hangs");
    require(reach(node.position) == crowd.hash, "a key has the hash of its crowd");
    require(table.crowds.nodes[node.position] == node, "a position leads to its node");
    require(table.keyAt(node.position) == node.key, "a node holds the stored key");
    int left = checkTree(crowd, node.left, node);
    int right = checkTree(crowd, node.right, node);
    require(Math.abs(left - right) <= 1, "the tree is balanced");
    require(node.height == 1 + Math.max(left, right), "a node knows its height");
    return node.height;
  }

  /** Notes one way to an entry, and returns its hash. */
  private int reach(int position) {
    require(occupied.get(position) && !reached.get(position), "one way leads to each entry");
    reached.set(position);
    return table.hashes[position];
  }

  private static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new AssertionError("Broken invariant: " + invariant);
    }
  }
}
