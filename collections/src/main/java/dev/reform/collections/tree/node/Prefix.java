package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.collections.tree.abbreviation.TextAbbreviator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the abbreviations of String keys useful when the keys start alike.
 *
 * <pre>
 *   https://example.org/docs/intro      The prefix length is 25, so the node abbreviates
 *   https://example.org/docs/ranges     "intro", "ranges" and "views", not "https://".
 *   https://example.org/docs/views
 * </pre>
 *
 * <p>Each node has its own {@link Node#prefixLength}, so nodes can move between trees as they are.
 * The prefix itself is not stored, since every key of the node starts with it. To check that
 * another key has it costs a read of one of those keys, so a node uses a prefix only when its
 * abbreviations tie.
 */
final class Prefix {
  /** A node looks for a longer prefix when more than one abbreviation in this many repeats. */
  private static final int TOLERATED_TIES = 8;

  /** The most that {@link Node#prefixLength} holds. Keys that share more tie, and are compared. */
  private static final int MAX_LENGTH = Byte.MAX_VALUE;

  private Prefix() {}

  /** Returns a key that starts with the prefix of {@code node}. */
  static String sample(Node node) {
    return text(node, node.end - 1);
  }

  /** Tells whether {@code key} starts with the prefix of {@code node}, if that has one. */
  static boolean fits(Node node, @Nullable Object key, @Nullable Abbreviator abbreviator) {
    return node.prefixLength == 0
        || !(abbreviator instanceof TextAbbreviator text)
        || text.startAlike(Casts.cast(key), sample(node), node.prefixLength);
  }

  /** Tells whether the abbreviations of two leaves, neither of them empty, can be mixed. */
  static boolean isSame(Node a, Node b, @Nullable Abbreviator abbreviator) {
    return abbreviator == null
        || (a.prefixLength == b.prefixLength && fits(a, b.key(b.start), abbreviator));
  }

  /** Abbreviates a new key of a node that has a prefix, which shortens if the key lacks it. */
  static void abbreviate(Node node, int index, TextAbbreviator abbreviator) {
    String key = text(node, index);
    int other = index == node.end - 1 ? node.firstWithKey() : node.end - 1;
    if (other != index && abbreviator.startAlike(key, text(node, other), node.prefixLength)) {
      node.abbreviations()[index] = abbreviator.of(key, node.prefixLength);
    } else {
      recompute(node, abbreviator);
    }
  }

  /** Lengthens the prefix of a node if its keys are Strings that tie, and that would help. */
  static void lengthenIfTied(Node node, @Nullable Abbreviator abbreviator) {
    int longer = node.prefixLength + 1;
    if (abbreviator instanceof TextAbbreviator text
        && longer <= MAX_LENGTH
        && countTies(node) > node.size() / TOLERATED_TIES
        && text.startAlike(text(node, node.firstWithKey()), sample(node), longer)) {
      recompute(node, abbreviator);
    }
  }

  /** Gives a node the longest prefix that its keys share, and abbreviates them again. */
  static void recompute(Node node, @Nullable Abbreviator abbreviator) {
    // The first and last keys are not enough: fromSortedUnchecked may be given unsorted keys.
    TextAbbreviator text = Casts.cast(abbreviator);
    String sample = sample(node);
    int length = MAX_LENGTH;
    for (int i = node.firstWithKey(); i < node.end; i++) {
      length = text.shared(sample, text(node, i), length);
    }
    node.prefixLength = (byte) length;
    for (int i = node.firstWithKey(); i < node.end; i++) {
      node.abbreviations()[i] = text.of(text(node, i), length);
    }
  }

  private static int countTies(Node node) {
    long[] abbreviations = node.abbreviations();
    int ties = 0;
    for (int i = node.firstWithKey() + 1; i < node.end; i++) {
      if (abbreviations[i] == abbreviations[i - 1]) {
        ties++;
      }
    }
    return ties;
  }

  private static String text(Node node, int index) {
    return Casts.cast(node.key(index));
  }
}
