package dev.reform.collections.tree;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeCursor;
import dev.reform.core.iter.Iter;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the String keys that start with a prefix.
 *
 * <p>It searches by a test of each key, and not between two bounds, since the upper bound is hard
 * to name: no char follows U+FFFF, and when case is ignored the char after {@code Z} or {@code @}
 * sorts elsewhere.
 */
final class Prefixes {
  private static final Comparator<String> CASELESS = String.CASE_INSENSITIVE_ORDER;

  private Prefixes() {}

  /** Returns what {@code iter} makes of the entries whose keys start with {@code prefix}. */
  static <K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      Iter<T> select(Tree<K, V> tree, String prefix, Function<TreeCursor<K, V>, Iter<T>> iter) {
    Objects.requireNonNull(prefix, "prefix");
    Comparator<?> order = tree.comparator();
    if (order == null || Comparator.naturalOrder().equals(order)) {
      return iter.apply(run(tree, false, key -> exactSide(key, prefix)));
    } else if (Comparator.reverseOrder().equals(order)) {
      return iter.apply(run(tree, true, key -> exactSide(key, prefix)));
    }
    boolean reversed = CASELESS.reversed().equals(order);
    if (!reversed && !CASELESS.equals(order)) {
      throw new IllegalStateException(
          "withPrefix needs natural order, String.CASE_INSENSITIVE_ORDER or the reverse of either, but the comparator is "
              + order
              + ". Use rangeBy");
    }
    Iter<T> whole = iter.apply(run(tree, reversed, key -> caselessSide(key, prefix, false)));
    if (prefix.isEmpty() || !Character.isHighSurrogate(prefix.charAt(prefix.length() - 1))) {
      return whole;
    }
    // This order compares code points, so the keys that complete the prefix's last char lie apart
    // from those in which it stands alone.
    Iter<T> paired = iter.apply(run(tree, reversed, key -> caselessSide(key, prefix, true)));
    return reversed ? new Joined<>(paired, whole) : new Joined<>(whole, paired);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> TreeCursor<K, V> run(
      Tree<K, V> tree, boolean reversed, ToIntFunction<String> side) {
    return tree.cursorBy(key -> (reversed ? -1 : 1) * side.applyAsInt(Casts.<String>cast(key)));
  }

  private static int exactSide(String key, String prefix) {
    return key.startsWith(prefix) ? 0 : key.compareTo(prefix);
  }

  /**
   * If {@code paired}, looks for the keys in which the end of the prefix splits a surrogate pair,
   * or else for the others.
   */
  private static int caselessSide(String key, String prefix, boolean paired) {
    int end = prefix.length();
    boolean splits =
        end > 0
            && end < key.length()
            && Character.isSurrogatePair(key.charAt(end - 1), key.charAt(end));
    if (splits == paired && key.regionMatches(true, 0, prefix, 0, end)) {
      return 0;
    }
    return CASELESS.compare(key, paired ? prefix + Character.MIN_LOW_SURROGATE : prefix);
  }

  /** Yields one run and then another. */
  private static final class Joined<T extends @Nullable Object> implements TwoEnded<T>, Iter<T> {
    private final Iter<T> front;
    private final Iter<T> back;

    Joined(Iter<T> front, Iter<T> back) {
      this.front = front;
      this.back = back;
    }

    @Override
    public boolean hasNext() {
      return front.hasNext() || back.hasNext();
    }

    @Override
    public T next() {
      return front.hasNext() ? front.next() : back.next();
    }

    @Override
    public T nextBack() {
      return (back.hasNext() ? back : front).tryNextBack().unwrap();
    }

    @Override
    public int len() {
      return front.len() + back.len();
    }
  }
}
