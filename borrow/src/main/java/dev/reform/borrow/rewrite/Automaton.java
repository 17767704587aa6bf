package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.io.IOException;
import java.util.ArrayDeque;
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
 * the targets are. A state shares its parent's settled matches, so building is linear too. These
 * are the failure links of Aho and Corasick, as Song and others adapted them to longest matches for
 * WordPiece.
 *
 * <p>Most text starts no target. It is passed over by a {@link StartFilter}, and never enters the
 * trie. For a single target {@link Rewrites#replace} is the better choice, since its search is
 * vectorised.
 */
public final class Automaton {
  /** In place of a code point: the text is over. */
  private static final int END = -1;

  /**
   * A replacement is written faster from a char array. A longer one stays the String that it is,
   * since any number of targets may share it.
   */
  private static final int LONGEST_COPIED = 32;

  private final State root = new State(END, 0);
  private final StartFilter starts;

  private static final class State {
    private static final @Nullable State[] NO_EDGES = new State[1];

    /** What leads here from the parent. */
    final int codePoint;

    /** The number of undecided chars. */
    final int depth;

    /** The children, hashed by their code points with linear probing. At most half full. */
    @Nullable State[] children = NO_EDGES;

    int edges;
    boolean endsTarget;
    State fallback = this;

    /** The last of the settled matches. */
    @Nullable Match settled;

    State(int codePoint, int depth) {
      this.codePoint = codePoint;
      this.depth = depth;
    }

    @Nullable State after(int next) {
      return children[slotOf(next)];
    }

    State afterOrNew(int next) {
      State child = after(next);
      if (child == null) {
        edges++;
        if (2 * edges > children.length) {
          grow();
        }
        child = new State(next, depth + Character.charCount(next));
        children[slotOf(next)] = child;
      }
      return child;
    }

    private int slotOf(int next) {
      int mask = children.length - 1;
      // The high half of a product with 2^64 / φ scatters a run of neighbouring code points.
      int slot = (int) ((next * 0x9E37_79B9_7F4A_7C15L) >>> Integer.SIZE) & mask;
      State child = children[slot];
      while (child != null && child.codePoint != next) {
        slot = (slot + 1) & mask;
        child = children[slot];
      }
      return slot;
    }

    private void grow() {
      @Nullable State[] old = children;
      children = new State[2 * old.length];
      for (State child : old) {
        if (child != null) {
          children[slotOf(child.codePoint)] = child;
        }
      }
    }
  }

  /** A match in the undecided text, and those before it. */
  private static final class Match {
    final @Nullable Match previous;
    final int start;
    final int end;

    final String replacement;

    /** The replacement as a draft takes it: that String, or a char array. */
    final Object chars;

    Match(@Nullable Match previous, int start, int end, String replacement, Object chars) {
      this.previous = previous;
      this.start = start;
      this.end = end;
      this.replacement = replacement;
      this.chars = chars;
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

  /** Builds the automaton for a map from targets, none of them empty, to their replacements. */
  public Automaton(Map<String, String> pairs) {
    starts = new StartFilter(pairs.keySet());
    pairs.forEach(this::add);
    // Breadth first, since a state falls back on shallower ones.
    Queue<State> parents = new ArrayDeque<>(List.of(root));
    while (!parents.isEmpty()) {
      State parent = parents.remove();
      for (State state : parent.children) {
        if (state != null) {
          if (!state.endsTarget) {
            link(state, parent);
          }
          parents.add(state);
        }
      }
    }
  }

  private void add(String target, String replacement) {
    State state = root;
    while (state.depth < target.length()) {
      state = state.afterOrNew(target.codePointAt(state.depth));
    }
    state.endsTarget = true;
    state.fallback = root;
    // A target that is its own replacement only shields its text from the others.
    if (!target.equals(replacement)) {
      Object chars =
          replacement.length() <= LONGEST_COPIED ? replacement.toCharArray() : replacement;
      state.settled = new Match(null, 0, state.depth, replacement, chars);
    }
  }

  /** Does what a pass would do in {@code parent} if it had no edge to {@code state}. */
  private void link(State state, State parent) {
    int codePoint = state.codePoint;
    state.settled = parent.settled;
    State rest = parent.fallback;
    while (rest != root && rest.after(codePoint) == null) {
      if (rest.settled != null) {
        int shift = parent.depth - rest.depth;
        for (Match match : rest.settled.inOrder()) {
          state.settled =
              new Match(
                  state.settled,
                  shift + match.start,
                  shift + match.end,
                  match.replacement,
                  match.chars);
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
    try {
      return first < to && pass(null, first, source, from, to) instanceof Draft draft
          ? draft.finish()
          : null;
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Appends a range of {@link Chars}, with its targets replaced, to {@code out}. */
  public void rewriteTo(Appendable out, Object source, int from, int to) throws IOException {
    int first = starts.next(source, from, to);
    if (first < to) {
      pass(out, first, source, from, to);
    } else {
      Sinks.append(out, source, from, to);
    }
  }

  /**
   * Writes a range, in which no target starts before {@code first}, and returns the {@linkplain
   * Sinks sink}. That is {@code out} or, if there is none, a draft that is begun at the first
   * match.
   */
  private @Nullable Object pass(
      @Nullable Appendable out, int first, Object source, int from, int to) throws IOException {
    Object sink = out;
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
          sink = sink != null ? sink : new Draft(to - from);
          copied = settle(state.settled, i - state.depth, sink, source, copied);
        }
        state = state.fallback;
      }
    }
    if (sink != null) {
      Sinks.append(sink, source, copied, to);
    }
    return sink;
  }

  /** Writes up to the end of {@code last}, whose positions count from {@code origin}. */
  private static int settle(Match last, int origin, Object sink, Object source, int copied)
      throws IOException {
    int done = copied;
    if (last.previous != null) {
      for (Match match : last.previous.inOrder()) {
        done = write(match, origin, sink, source, done);
      }
    }
    return write(last, origin, sink, source, done);
  }

  private static int write(Match match, int origin, Object sink, Object source, int copied)
      throws IOException {
    Sinks.append(sink, source, copied, origin + match.start);
    Object replacement = sink instanceof Draft ? match.chars : match.replacement;
    Sinks.append(sink, replacement, 0, match.replacement.length());
    return origin + match.end;
  }
}
