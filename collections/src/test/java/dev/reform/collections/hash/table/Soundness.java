package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.hash.table.CollisionTree.Node;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Checks the structure of a table. It calls no method of any key. */
public final class Soundness {
  private final Table<?, ?> table;
  private final Index index;
  private final BitSet occupied = new BitSet();
  private final BitSet reached = new BitSet();

  private Soundness(Table<?, ?> table) {
    this.table = table;
    this.index = table.index;
  }

  /** Throws AssertionError unless {@code table} is sound. */
  public static void check(Table<?, ?> table) {
    new Soundness(table).checkAll();
  }

  /** Returns how many entries can be added before {@code table} has to pack or grow. */
  public static int room(Table<?, ?> table) {
    return WholeTable.room(table);
  }

  private void checkAll() {
    if (index == null) {
      checkTags();
    } else {
      checkIndex();
    }
    require(occupied.cardinality() == table.size(), "the size counts the entries");
    for (int offset = 0; offset < table.slots.length; offset++) {
      require(
          table.slots[offset] == null || occupied.get(offset >> table.shift()), "no stale slot");
    }
    if (table instanceof LruTable<?, ?> lru) {
      require(lru.size() <= lru.limit(), "the size is within the limit");
      require(lru.isLinked() || lru.allocated() == 0, "a cache is linked");
    }
  }

  private void checkTags() {
    require(table.allocated() <= Table.SMALL, "a table without an index is small");
    for (int position = 0; position < Table.SMALL; position++) {
      long tag = table.tagAt(position);
      require(tag == 0 || (tag >= 0x80 && position < table.allocated()), "a tag marks an entry");
      occupied.set(position, tag != 0);
    }
  }

  private void checkIndex() {
    require(index.cells.length == table.allocated(), "cells fit the capacity");
    require(index.heads.length == Growth.bucketsFor(table.allocated()), "heads fit the capacity");
    require(index.end <= table.allocated(), "the end is within the capacity");
    if (index.links == null) {
      checkHoles();
    } else {
      checkLinks(index.links);
    }
    checkChains();
    if (index.collisions != null) {
      checkCollisions(index.collisions);
    }
    require(reached.equals(occupied), "every entry can be found");
  }

  private void checkHoles() {
    for (int position = 0; position < index.end; position++) {
      int holes = index.holesAt(position);
      if (holes > 0) {
        position += holes;
        require(position < index.end, "an entry follows each run of holes");
        require(index.holesAt(position - 1) == holes, "both ends of a run hold its length");
        require(index.holesAt(position) == 0, "runs of holes are merged");
      }
      occupied.set(position);
    }
  }

  private void checkLinks(Links links) {
    int previous = NONE;
    for (int position = table.first(); position != NONE; position = table.after(position)) {
      require(position < index.end && !occupied.get(position), "the order visits an entry once");
      require(table.before(position) == previous, "links agree");
      require(index.holesAt(position) == 0, "an entry is no hole");
      occupied.set(position);
      previous = position;
    }
    require(table.last() == previous, "the ring closes");
    BitSet accounted = (BitSet) occupied.clone();
    for (int position = links.free; position != NONE; position = links.after(position)) {
      require(!accounted.get(position) && index.holesAt(position) > 0, "a free position is free");
      accounted.set(position);
    }
    require(accounted.cardinality() == index.end, "no position is lost");
  }

  private void checkChains() {
    for (int head : index.heads) {
      for (int link = head; link != 0; ) {
        int position = link & (index.heads.length - 1);
        int hash = reach(position);
        int next = index.nextAt(position);
        require((link < 0) == (next != 0), "a link tells whether another follows");
        int met = index.candidate(hash, NONE);
        while (met != NONE && met != position) {
          met = index.candidate(hash, met);
        }
        require(met == position, "a search for its hash reaches an entry");
        link = next;
      }
    }
  }

  private void checkCollisions(Collisions collisions) {
    require(collisions.nodes.length == table.allocated(), "nodes fit the capacity");
    for (int position = 0; position < collisions.nodes.length; position++) {
      boolean colliding = occupied.get(position) && !reached.get(position);
      require(collisions.holds(position) == colliding, "just the entries in no chain have nodes");
    }
    check(collisions.trees);
    collisions.trees.forEach(
        (hash, first) -> {
          Set<Class<?>> families = new HashSet<>();
          int heights = 0;
          for (CollisionTree tree = first; tree != null; tree = tree.next) {
            require(tree.hash == hash, "a tree is filed under its hash");
            require(families.add(tree.family), "one tree for a hash and family");
            heights += checkTree(tree, tree.root, null);
          }
          require(heights > 0, "a hash whose trees are all empty is dropped");
        });
  }

  @SuppressWarnings("ReferenceEquality")
  private int checkTree(CollisionTree tree, Node node, Node parent) {
    if (node == null) {
      return 0;
    }
    require(node.parent == parent && node.tree == tree, "a node knows where it hangs");
    require(reach(node.position) == tree.hash, "a key has the hash of its tree");
    require(index.collisions.nodes[node.position] == node, "a position leads to its node");
    require(table.keyAt(node.position) == node.key, "a node holds the stored key");
    int left = checkTree(tree, node.left, node);
    int right = checkTree(tree, node.right, node);
    require(Math.abs(left - right) <= 1, "the tree is balanced");
    require(node.height == 1 + Math.max(left, right), "a node knows its height");
    return node.height;
  }

  /** Notes one way to an entry, and returns its hash. */
  private int reach(int position) {
    require(occupied.get(position) && !reached.get(position), "one way leads to each entry");
    reached.set(position);
    return index.hashAt(position);
  }

  private static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new AssertionError("Broken invariant: " + invariant);
    }
  }
}
