package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.abbreviation.Criterion;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a tree: the version, the comparator or null, the length, and the contents
 * in order.
 *
 * <p>In a cyclic graph a key or the comparator may be half read when the tree is. So the tree is
 * built without comparing keys, and their order is checked once the whole graph is read. If they do
 * not ascend, as under an order by identity hash, they are sorted again.
 */
public final class TreeForm {
  private TreeForm() {}

  /** Writes the form, under the version of the class that holds the tree. */
  public static void write(ObjectOutputStream out, Tree<?, ?> tree, int version)
      throws IOException {
    tree.checkLive();
    SerialForm.writeHeader(out, version);
    out.writeObject(tree.comparator());
    if (tree.hasValues) {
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
    sortOnceRead(in, tree);
  }

  /** Reads what follows the version. The caller must then call {@link #sortOnceRead}. */
  public static void readContents(ObjectInputStream in, Tree<?, ?> tree)
      throws IOException, ClassNotFoundException {
    Comparator<?> comparator = SerialForm.readNullable(in, Comparator.class);
    tree.clear(); // In a cyclic graph, reading the comparator may have added keys.
    tree.comparator = Casts.cast(comparator);
    Loader loader = new Loader(tree, !abbreviatesByUserCode(tree));
    for (int left = SerialForm.readLength(in, Tree.MAX_SIZE); left > 0; left--) {
      Object key = in.readObject();
      Object value = tree.hasValues ? in.readObject() : null;
      SerialForm.refusingBadContents(() -> loader.add(key, value));
    }
    loader.finish();
  }

  /** Has the stream check the order of the keys, and restore it, once the whole graph is read. */
  public static void sortOnceRead(ObjectInputStream in, Tree<?, ?> tree) throws IOException {
    in.registerValidation(() -> sortIfNeeded(tree), 0);
  }

  private static boolean abbreviatesByUserCode(Tree<?, ?> tree) {
    return Criterion.allOf(tree.comparator()) != null;
  }

  /** Sorts and abbreviates the keys if need be, now that they are fully read. */
  private static <K extends @Nullable Object, V extends @Nullable Object> void sortIfNeeded(
      Tree<K, V> tree) throws InvalidObjectException {
    SerialForm.compareOnceRead(
        new TreeIter.Keys<>(tree.cursor()).any(Objects::isNull),
        () -> {
          if ((abbreviatesByUserCode(tree) && tree.size > Insertion.MAX_UNABBREVIATED)
              || !ascends(tree)) {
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
      } else if (tree.compare(cursor.key(), previous) <= 0) {
        return false;
      }
      previous = cursor.key();
    }
    return true;
  }
}
