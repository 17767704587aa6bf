package dev.reform.collections.interval;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.node.Loader;
import dev.reform.collections.tree.node.Tree;
import dev.reform.core.KeyValue;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the serialized form of the three collections: the version, the length, and each interval in
 * order, followed by its value if it has one.
 *
 * <p>In a cyclic graph an end or a value may be half read when the collection is. So the entries
 * are first loaded as they come, for the sake of any {@code readObject} that looks at them. Once
 * the whole graph is read they are inserted afresh, which makes a sound collection of any that are
 * unsorted, overlapping or empty.
 */
final class IntervalForm {
  private IntervalForm() {}

  /** Reads the form into the new tree of a collection. */
  static <K extends Comparable<?>, V extends @Nullable Object> void read(
      ObjectInputStream in, Tree<Interval<K>, V> tree, boolean withValues, Inserter<K, V> inserter)
      throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    List<KeyValue<Interval<K>, V>> entries = new ArrayList<>();
    for (int left = SerialForm.readLength(in, Integer.MAX_VALUE); left > 0; left--) {
      Object interval =
          SerialForm.required(SerialForm.readNullable(in, Interval.class), "interval");
      V value = Casts.cast(withValues ? in.readObject() : null);
      entries.add(new KeyValue<Interval<K>, V>(Casts.cast(interval), value));
    }
    SerialForm.refusingBadContents(() -> load(tree, entries));
    in.registerValidation(
        () -> SerialForm.compareOnceRead(/* nullKey= */ false, () -> rebuild(tree, inserter)), 0);
  }

  private static <K extends Comparable<?>, V extends @Nullable Object> void load(
      Tree<Interval<K>, V> tree, List<KeyValue<Interval<K>, V>> entries) {
    Loader.<KeyValue<Interval<K>, V>>load(
            tree, entries, KeyValue::key, KeyValue::value, /* checked= */ false)
        .unwrap();
  }

  private static <K extends Comparable<?>, V extends @Nullable Object> void rebuild(
      Tree<Interval<K>, V> tree, Inserter<K, V> inserter) {
    Tree<Interval<K>, V> sound = tree.emptyCopy();
    tree.forEach(
        (interval, value) -> {
          if (!interval.isEmpty()) {
            inserter.insert(sound, interval, value);
          }
        });
    tree.clear();
    inserter.moveAll(tree, sound);
  }
}
