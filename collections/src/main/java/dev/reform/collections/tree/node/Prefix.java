package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.mark.Abbreviation;
import dev.reform.collections.tree.mark.TextMarks;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the marks of String keys useful when the keys start alike.
 *
 * <pre>
 *   https://example.org/docs/intro      skip = 25, so the marks are of "intro",
 *   https://example.org/docs/ranges     "ranges" and "views", not of "https://"
 *   https://example.org/docs/views
 * </pre>
 *
 * <p>Each node has its own {@link Node#skip}, so nodes can move between trees as they are. The
 * prefix is not stored: any key of the node spells it. Checking a probe against it costs a visit to
 * that key, so a node takes on a prefix only when its marks tie.
 */
final class Prefix {
  /** A node looks for a longer prefix when more than one mark in this many repeats. */
  private static final int TOLERATED_TIES = 8;

  private Prefix() {}

  /** Returns a key that starts with the prefix of {@code node}. */
  static String sample(Node node) {
    return text(node, node.end - 1);
  }

  /** Tells whether {@code key} starts with the prefix of {@code node}, if that has one. */
  static boolean fits(Node node, @Nullable Object key, @Nullable Abbreviation scheme) {
    return node.skip == 0
        || !(scheme instanceof TextMarks text)
        || text.startAlike(Casts.cast(key), sample(node), node.skip);
  }

  /** Tells whether the marks of two leaves, neither of them empty, can be mixed. */
  static boolean isSame(Node a, Node b, @Nullable Abbreviation scheme) {
    return scheme == null || (a.skip == b.skip && fits(a, b.key(b.start), scheme));
  }

  /** Marks a new key of a node that has a prefix, which must shrink unless the key {@code fits}. */
  static void mark(Node node, int index, boolean fits, Abbreviation scheme) {
    if (fits) {
      node.marks()[index] = ((TextMarks) scheme).of(text(node, index), node.skip);
    } else {
      refit(node, scheme);
    }
  }

  /** Lengthens the prefix of a node if its keys are Strings, its marks tie, and that would help. */
  static void sharpen(Node node, @Nullable Abbreviation scheme) {
    if (scheme instanceof TextMarks text
        && countTies(node) > node.size() / TOLERATED_TIES
        && text.shared(text(node, node.firstKeyed()), sample(node), node.skip + 1) > node.skip) {
      refit(node, scheme);
    }
  }

  /** Gives a node the longest prefix that its keys share, and marks them afresh. */
  static void refit(Node node, @Nullable Abbreviation scheme) {
    // The first and last keys would decide it, but for callers of fromSortedUnchecked who lie.
    TextMarks text = Casts.cast(scheme);
    String sample = sample(node);
    int skip = sample.length();
    for (int i = node.firstKeyed(); i < node.end; i++) {
      skip = text.shared(sample, text(node, i), skip);
    }
    node.skip = skip;
    for (int i = node.firstKeyed(); i < node.end; i++) {
      node.marks()[i] = text.of(text(node, i), skip);
    }
  }

  private static int countTies(Node node) {
    long[] marks = node.marks();
    int ties = 0;
    for (int i = node.firstKeyed() + 1; i < node.end; i++) {
      if (marks[i] == marks[i - 1]) {
        ties++;
      }
    }
    return ties;
  }

  private static String text(Node node, int index) {
    return Casts.cast(node.key(index));
  }
}
