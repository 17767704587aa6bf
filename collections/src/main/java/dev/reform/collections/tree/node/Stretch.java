package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.tree.abbreviation.Abbreviator.NONE;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.core.KeyValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of adjacent entries that starts empty, grows at either end, and can then be replaced by
 * other entries in one step.
 *
 * <pre>
 *   a  b [c  d] e  f      grow(ABOVE)      a  b [c  d  e] f      replace(x, y)      a  b  x  y  f
 *                         ----------&gt;                            ------------&gt;
 * </pre>
 *
 * <p>Only the constructor compares keys. A caller can therefore run all its user code first, and
 * then make a change that either happens as a whole or not at all. Every method throws if the tree
 * has been changed since the constructor ran.
 */
public final class Stretch<K, V extends @Nullable Object> {
  private final Tree<K, V> tree;
  private final int expectedModCount;
  private final long horizon;

  /** The gaps before and after the entries. */
  private long front;

  private long back;

  /** The entry before {@link #front}, or {@link Positions#END}. */
  private long previous;

  private int len;

  /**
   * Creates an empty stretch after all the keys that are not above {@code key}.
   *
   * @param horizon an abbreviation above which the caller cares for no key, or NONE. It spares the
   *     cache misses of visiting a neighbour that is far away.
   */
  public Stretch(Tree<K, V> tree, K key, long horizon) {
    this.horizon = horizon;
    this.tree = tree;
    this.expectedModCount = tree.modCount();
    long leafGap = Positions.after(Search.locate(tree, key));
    this.front = Positions.toGap(tree.root, leafGap);
    this.back = front;
    this.previous = Positions.entryBefore(tree.root, leafGap);
  }

  /** Throws if the tree has been changed. */
  public void checkCurrent() {
    tree.checkModCount(expectedModCount);
  }

  /** Returns the number of entries. */
  public int len() {
    checkCurrent();
    return len;
  }

  /**
   * Returns the key just below the stretch or, if {@code above}, just above it. Returns null if
   * there is none, or it is beyond the horizon.
   */
  public @Nullable K keyBeside(boolean above) {
    checkCurrent();
    long entry = above ? back : previous;
    if (entry == Positions.END) {
      return null;
    }
    Node leaf = Positions.leaf(tree.root, entry);
    int index = Positions.index(entry);
    return horizon != NONE && leaf.abbreviations()[index] > horizon
        ? null
        : Casts.<K>cast(leaf.key(index));
  }

  /** Returns the value of the key that {@link #keyBeside} has given. */
  public V valueBeside(boolean above) {
    checkCurrent();
    return Casts.cast(Positions.read(tree.root, above ? back : previous, Part.VALUE));
  }

  /** Takes in the entry whose key {@link #keyBeside} has given. */
  public void grow(boolean above) {
    checkCurrent();
    if (above) {
      back = Positions.toGap(tree.root, back + 1);
    } else {
      front = previous;
      previous = Positions.entryBefore(tree.root, front);
    }
    len++;
  }

  /** Returns the first or last entry of a stretch that is not empty. */
  public KeyValue<K, V> end(boolean last) {
    checkCurrent();
    long entry = last ? Positions.entryBefore(tree.root, back) : front;
    Node leaf = Positions.leaf(tree.root, entry);
    int index = Positions.index(entry);
    return new KeyValue<K, V>(Casts.<K>cast(leaf.key(index)), Casts.<V>cast(leaf.value(index)));
  }

  /** Returns a cursor over the entries. */
  public TreeCursor<K, V> cursor() {
    checkCurrent();
    return new TreeCursor<>(tree, front, back);
  }

  /** Returns a cursor over the entries, and all that follow them in the tree. */
  public TreeCursor<K, V> onwards() {
    checkCurrent();
    return new TreeCursor<>(tree, front, Positions.END);
  }

  /**
   * Puts {@code entries} in the place of these, and ends the use of this stretch. The caller
   * guarantees that their keys ascend and fit between the neighbours, and that abbreviating a key
   * cannot fail.
   */
  public void replace(List<KeyValue<K, V>> entries) {
    checkCurrent();
    int count = entries.size();
    if (len == 0 && count == 1) {
      insert(front, entries.get(0));
      return;
    }
    int from = Positions.rank(tree, front);
    int reused = Math.min(len, count);
    // Any shared leaf is copied now, so that nothing can fail once the length has changed.
    for (int i = 0; i < reused; i++) {
      Sharing.writableLeaf(tree, Positions.atRank(tree, from + i));
    }
    if (count > len) {
      insertAll(from + len, entries.subList(len, count));
    } else {
      remove(from + count, len - count);
    }
    for (int i = 0; i < reused; i++) {
      overwrite(Positions.atRank(tree, from + i), entries.get(i));
    }
    tree.restructured();
  }

  /** Inserts entries from {@code rank} on. If there is no room for one, takes the others out. */
  private void insertAll(int rank, List<KeyValue<K, V>> entries) {
    int inserted = 0;
    try {
      for (; inserted < entries.size(); inserted++) {
        insert(Positions.atRank(tree, (long) rank + inserted), entries.get(inserted));
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      for (; inserted > 0; inserted--) {
        remove(rank, 1);
      }
      throw failure;
    }
  }

  private void insert(long gap, KeyValue<K, V> entry) {
    long leafGap = gap;
    if (gap == Positions.END) {
      leafGap = tree.size == 0 ? 0 : Positions.edge(tree.root, LAST) + 1;
    }
    Node leaf = Positions.leaf(tree.root, leafGap);
    long abbreviation = Search.abbreviate(tree, entry.key());
    Insertion.insert(tree, leaf, leafGap, entry.key(), entry.value(), abbreviation);
  }

  private void remove(int rank, int count) {
    if (count == 1) {
      long entry = Positions.atRank(tree, rank);
      Removal.remove(tree, Sharing.writableLeaf(tree, entry), entry);
    } else if (count > 1) {
      Splice.extract(tree, rank, rank + count, tree.emptyCopy());
    }
  }

  private void overwrite(long position, KeyValue<K, V> entry) {
    Node leaf = Sharing.writableLeaf(tree, position);
    tree.setKeyAt(leaf, position, entry.key(), Search.abbreviate(tree, entry.key()));
    leaf.setValue(Positions.index(position), entry.value());
  }
}
