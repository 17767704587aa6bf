package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Replaces many targets in one pass, leftmost and then longest first, without ever stepping back.
 *
 * <p>The targets form a trie of code points. A state stands for the text that was read but is not
 * yet decided. When the next code point leads nowhere, no longer target can start where that text
 * does, so some of it is decided. What is, depends on the state alone, and is worked out in
 * advance: the matches that are <em>settled</em>, and the <em>fallback</em>, the state for the
 * rest.
 *
 * <pre>
 * targets: a, bc, abcd       state   settled   fallback
 *                            a       a         root
 * root ─ a ─ b ─ c ─ d       ab      a         b
 *    └── b ─ c               abc     a         bc
 *                            abcd    abcd      root
 * </pre>
 *
 * <p>Each step reads a code point or shortens the undecided text, so a pass is linear however long
 * the targets are. A state shares its parent's settled matches, so building is linear too, once the
 * targets are sorted. These are the failure links of Aho and Corasick, as Song and others adapted
 * them to longest matches for WordPiece.
 *
 * <p>Most text starts no target. It is passed over by a {@link StartFilter}, and never enters the
 * trie. For a single target {@link Rewrites#replace} is the better choice, since its search is
 * vectorised.
 */
public final class Automaton {
  /** In place of a code point: the text is over. */
  private static final int END = -1;

  private final State root = new State(0);
  private final StartFilter starts;

  private static final class State {
    /** The number of undecided chars. */
    final int depth;

    /** Ascending; each leads to the state at its index in {@link #next}. */
    int[] codePoints = {};

    State[] next = {};
    State fallback = this;

    /** The last of the settled matches. */
    @Nullable Match settled;

    State(int depth) {
      this.depth = depth;
    }

    @Nullable State after(int codePoint) {
      int index = Arrays.binarySearch(codePoints, codePoint);
      return index < 0 ? null : next[index];
    }
  }

  /** A match in the undecided text, and those before it. */
  private static final class Match {
    final @Nullable Match previous;
    final int start;
    final int end;
    final String replacement;

    Match(@Nullable Match previous, int start, int end, String replacement) {
      this.previous = previous;
      this.start = start;
      this.end = end;
      this.replacement = replacement;
    }

    /** Returns the matches that end with this one, from left to right. */
    Match[] inOrder() {
      int count = 0;
      for (Match match = this; match != null; match = match.previous) {
        count++;
      }
      Match[] matches = new Match[count];
      for (Match match = this; match != null; match = match.previous) {
        matches[--count] = match;
      }
      return matches;
    }
  }

  /** A state to be given its edges, and the sorted targets that lead to it or through it. */
  private record Branch(State state, List<String> targets) {}

  /** Builds the automaton for a map from targets, none of them empty, to their replacements. */
  public Automaton(Map<String, String> pairs) {
    List<String> targets = pairs.keySet().stream().sorted(Automaton::compareCodePoints).toList();
    starts = new StartFilter(targets);
    // Breadth first, since a state falls back on shallower ones.
    Queue<Branch> branches = new ArrayDeque<>(List.of(new Branch(root, targets)));
    while (!branches.isEmpty()) {
      grow(branches.remove(), pairs, branches);
    }
  }

  private static int compareCodePoints(String left, String right) {
    int i = 0;
    while (i < left.length() && i < right.length()) {
      int codePoint = left.codePointAt(i);
      if (codePoint != right.codePointAt(i)) {
        return codePoint - right.codePointAt(i);
      }
      i += Character.charCount(codePoint);
    }
    return left.length() - right.length();
  }

  private void grow(Branch branch, Map<String, String> pairs, Queue<Branch> branches) {
    State parent = branch.state();
    List<String> targets = branch.targets();
    int[] codePoints = new int[targets.size()];
    State[] next = new State[targets.size()];
    int edges = 0;
    for (int first = 0; first < targets.size(); edges++) {
      String shortest = targets.get(first);
      int codePoint = shortest.codePointAt(parent.depth);
      int end = first + 1;
      while (end < targets.size() && targets.get(end).codePointAt(parent.depth) == codePoint) {
        end++;
      }
      State state = new State(parent.depth + Character.charCount(codePoint));
      if (shortest.length() == state.depth) {
        complete(state, shortest, pairs.getOrDefault(shortest, shortest));
        first++;
      } else {
        link(state, parent, codePoint);
      }
      codePoints[edges] = codePoint;
      next[edges] = state;
      branches.add(new Branch(state, List.copyOf(targets.subList(first, end))));
      first = end;
    }
    parent.codePoints = Arrays.copyOf(codePoints, edges);
    parent.next = Arrays.copyOf(next, edges);
  }

  /** A target that is its own replacement only shields its text from the others. */
  private void complete(State state, String target, String replacement) {
    state.fallback = root;
    state.settled =
        target.equals(replacement) ? null : new Match(null, 0, state.depth, replacement);
  }

  /** Does for a state that ends no target what a pass would do if its first target failed. */
  private void link(State state, State parent, int codePoint) {
    state.settled = parent.settled;
    State rest = parent.fallback;
    while (rest != root && rest.after(codePoint) == null) {
      if (rest.settled != null) {
        int shift = parent.depth - rest.depth;
        for (Match match : rest.settled.inOrder()) {
          state.settled =
              new Match(state.settled, shift + match.start, shift + match.end, match.replacement);
        }
      }
      rest = rest.fallback;
    }
    State fallback = parent == root ? null : rest.after(codePoint);
    state.fallback = fallback != null ? fallback : root;
  }

  /** Returns a range of {@link Chars} with its targets replaced, or null if nothing changes. */
  public @Nullable String rewrite(Object source, int from, int to) {
    int first = starts.next(source, from, to);
    return first == to ? null : rewriteFrom(first, source, from, to);
  }

  private @Nullable String rewriteFrom(int first, Object source, int from, int to) {
    Draft draft = null;
    int copied = from;
    State state = root;
    int i = first;
    while (i < to || state != root) {
      int codePoint = i < to ? Chars.codePointAt(source, i, to) : END;
      State next = state.after(codePoint);
      if (next != null && (state != root || !Chars.splitsPair(source, from, to, i))) {
        state = next;
        i += Character.charCount(codePoint);
      } else if (state == root) {
        i = starts.next(source, i + 1, to);
      } else {
        if (state.settled != null) {
          draft = draft != null ? draft : new Draft(to - from);
          copied = settle(state.settled, i - state.depth, draft, source, copied);
        }
        state = state.fallback;
      }
    }
    return Rewrites.finish(draft, source, copied, to);
  }

  /** Writes up to the end of {@code last}, whose positions count from {@code origin}. */
  private static int settle(Match last, int origin, Draft draft, Object source, int copied) {
    int done = copied;
    if (last.previous != null) {
      for (Match match : last.previous.inOrder()) {
        done = write(match, origin, draft, source, done);
      }
    }
    return write(last, origin, draft, source, done);
  }

  private static int write(Match match, int origin, Draft draft, Object source, int copied) {
    draft.append(source, copied, origin + match.start);
    draft.append(match.replacement);
    return origin + match.end;
  }
}
