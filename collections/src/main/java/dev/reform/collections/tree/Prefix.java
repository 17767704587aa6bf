package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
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

  /** Tells whether a String {@code key} starts with the prefix of {@code node}. */
  static boolean isSharedBy(Node node, @Nullable Object key) {
    return Casts.<String>cast(key).regionMatches(0, text(node, 0), 0, node.skip);
  }

  /** Tells whether the marks of two nodes, neither of them empty, can be mixed. */
  static boolean isSame(Node a, Node b) {
    return a.skip == b.skip && (a.skip == 0 || isSharedBy(a, b.key(0)));
  }

  /** Lengthens the prefix of a node if its keys are Strings, its marks tie, and that would help. */
  static void sharpen(Node node) {
    if (node.marks != null
        && countTies(node) > node.size / TOLERATED_TIES
        && node.key(0) instanceof String first
        && shared(first, text(node, node.size - 1), first.length()) > node.skip) {
      refit(node);
    }
  }

  /** Gives a node the longest prefix that its keys share, and marks them afresh. */
  static void refit(Node node) {
    // The first and last keys would decide it, but for callers of fromSortedUnchecked who lie.
    String first = text(node, 0);
    int skip = first.length();
    for (int i = node.size - 1; i > 0; i--) {
      skip = shared(first, text(node, i), skip);
    }
    node.skip = skip;
    for (int i = 0; i < node.size; i++) {
      node.marks()[i] = Abbreviation.of(node.key(i), skip);
    }
  }

  private static int countTies(Node node) {
    long[] marks = node.marks();
    int ties = 0;
    for (int i = 1; i < node.size; i++) {
      if (marks[i] == marks[i - 1]) {
        ties++;
      }
    }
    return ties;
  }

  /** Returns how many leading chars, up to {@code limit}, two strings share. */
  private static int shared(String a, String b, int limit) {
    int end = Math.min(limit, b.length());
    int length = 0;
    while (length < end && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  private static String text(Node node, int index) {
    return Casts.cast(node.key(index));
  }
}
