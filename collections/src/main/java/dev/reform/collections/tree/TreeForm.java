package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a tree: the version, the comparator or null, the length, and the contents
 * in order.
 *
 * <p>In a cyclic graph a key or the comparator may be half read when the tree is. So the tree is
 * built on the stream's word that the keys ascend, and that is checked once the graph is whole.
 */
final class TreeForm {
  private TreeForm() {}

  static void write(ObjectOutputStream out, Tree<?, ?> tree) throws IOException {
    tree.checkLive();
    SerialForm.writeHeader(out);
    out.writeObject(tree.comparator());
    if (tree.valued) {
      SerialForm.writeMap(out, tree);
    } else {
      SerialForm.writeSet(out, tree);
    }
  }

  /** Reads as far as the comparator, and returns an empty tree that has it. */
  static <K extends @Nullable Object, V extends @Nullable Object> Tree<K, V> readOrder(
      ObjectInputStream in, boolean valued) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    Comparator<K> comparator = Casts.cast(SerialForm.readNullable(in, Comparator.class));
    return new Tree<>(comparator, valued, Tree.FANOUT);
  }

  /** Reads the rest into the tree that {@link #readOrder} gave. */
  static void readContents(ObjectInputStream in, Tree<?, ?> tree)
      throws IOException, ClassNotFoundException {
    Loader loader = new Loader(tree);
    for (int left = SerialForm.readLength(in, Tree.MAX_SIZE); left > 0; left--) {
      Object key = in.readObject();
      Object value = tree.valued ? in.readObject() : null;
      SerialForm.refusingBadContents(() -> loader.add(key, value));
    }
    loader.finish();
    in.registerValidation(() -> validate(tree), 0);
  }

  private static void validate(Tree<?, ?> tree) throws InvalidObjectException {
    SerialForm.refusingBadContents(() -> requireAscending(tree));
  }

  private static void requireAscending(Tree<?, ?> tree) {
    int stamp = tree.stamp();
    Object previous = null;
    Cursor<?, ?> cursor = tree.cursor();
    for (int index = 0; cursor.hasMore(); index++) {
      cursor.stepFront();
      Object key = cursor.key();
      if (index == 0) {
        tree.checkFirstKey(key);
      } else if (tree.order(key, previous) <= 0) {
        throw new IllegalArgumentException("Key number " + index + " is not above the one before");
      }
      tree.checkStamp(stamp);
      previous = key;
    }
  }
}
