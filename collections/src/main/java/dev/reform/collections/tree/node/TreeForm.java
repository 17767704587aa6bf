package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.mark.Criterion;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a tree: the version, the comparator or null, the length, and the contents
 * in order. A drop-in follows that with its facade or null; its version 1 is the facade alone.
 *
 * <p>In a cyclic graph a key or the comparator may be half read when the tree is. So the tree is
 * built on the stream's word that the keys ascend. That is checked once the graph is whole, and if
 * they do not, as under an order by identity hash, they are sorted again.
 */
public final class TreeForm {
  private static final int DROP_IN_VERSION = 2;

  private TreeForm() {}

  /** Writes the form of a facade. */
  public static void write(ObjectOutputStream out, Tree<?, ?> tree) throws IOException {
    write(out, tree, 1);
  }

  /** Writes the form of a drop-in. */
  public static void writeDropIn(ObjectOutputStream out, Tree<?, ?> tree) throws IOException {
    write(out, tree, DROP_IN_VERSION);
    out.writeObject(tree.facade);
  }

  private static void write(ObjectOutputStream out, Tree<?, ?> tree, int version)
      throws IOException {
    tree.checkLive();
    SerialForm.writeHeader(out, version);
    out.writeObject(tree.comparator());
    if (tree.valued) {
      SerialForm.writeMap(out, tree);
    } else {
      SerialForm.writeSet(out, tree);
    }
  }

  /** Reads the form of a facade into its new tree. */
  public static void read(ObjectInputStream in, Tree<?, ?> tree)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    readContents(in, tree);
  }

  /**
   * Reads the form of a drop-in, which has the new tree {@code own} meanwhile, and returns the tree
   * that it is to keep. That is the facade's, so that the two are tied, unless one of them is tied
   * already: as when a drop-in was written twice by {@code writeUnshared}, or an element has asked
   * it for its backing.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object, F> Tree<K, V> readDropIn(
      ObjectInputStream in,
      Tree<K, V> own,
      Class<F> facadeType,
      Function<F, SortedStore<?, ?>> open)
      throws IOException, ClassNotFoundException {
    int version = SerialForm.readHeader(in, DROP_IN_VERSION);
    if (version > 1) {
      readContents(in, own);
    }
    F facade = SerialForm.readBacking(in, version, facadeType);
    if (facade == null) {
      return own;
    }
    Tree<K, V> theirs = Casts.cast(open.apply(facade));
    if (own.facade == null && theirs.facade == null) {
      theirs.facade = facade;
      return theirs;
    } else if (version == 1) {
      own.comparator = theirs.comparator;
      Sharing.share(theirs, own);
      in.registerValidation(() -> settle(own), 0);
    }
    return own;
  }

  private static void readContents(ObjectInputStream in, Tree<?, ?> tree)
      throws IOException, ClassNotFoundException {
    Comparator<?> comparator = SerialForm.readNullable(in, Comparator.class);
    tree.clear(); // Of whatever the comparator has put in, in another order.
    tree.comparator = Casts.cast(comparator);
    Loader loader = new Loader(tree, !marksByUserCode(tree));
    for (int left = SerialForm.readLength(in, Tree.MAX_SIZE); left > 0; left--) {
      Object key = in.readObject();
      Object value = tree.valued ? in.readObject() : null;
      SerialForm.refusingBadContents(() -> loader.add(key, value));
    }
    loader.finish();
    in.registerValidation(() -> settle(tree), 0);
  }

  private static boolean marksByUserCode(Tree<?, ?> tree) {
    return Criterion.allOf(tree.comparator()) != null;
  }

  /** Does what had to wait until the keys were whole. */
  private static <K extends @Nullable Object, V extends @Nullable Object> void settle(
      Tree<K, V> tree) throws InvalidObjectException {
    boolean nullKey = false;
    for (Cursor<K, V> cursor = tree.cursor(); cursor.hasMore() && !nullKey; ) {
      cursor.stepFront();
      nullKey = cursor.key() == null;
    }
    SerialForm.compareOnceRead(
        nullKey,
        () -> {
          if ((marksByUserCode(tree) && tree.size > Insertion.UNMARKED) || !ascends(tree)) {
            Tree<K, V> sorted = tree.emptyCopy();
            tree.forEach(sorted::put);
            tree.takeAll(sorted);
          }
        });
  }

  private static boolean ascends(Tree<?, ?> tree) {
    Object previous = null;
    Cursor<?, ?> cursor = tree.cursor();
    for (boolean first = true; cursor.hasMore(); first = false) {
      cursor.stepFront();
      if (first) {
        tree.checkFirstKey(cursor.key());
      } else if (tree.order(cursor.key(), previous) <= 0) {
        return false;
      }
      previous = cursor.key();
    }
    return true;
  }
}
