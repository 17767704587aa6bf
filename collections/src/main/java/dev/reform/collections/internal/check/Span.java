package dev.reform.collections.internal.check;

import dev.reform.core.Bound;
import java.util.Objects;

/** The indexes from {@code from} up to but not including {@code to}, with {@code from <= to}. */
public record Span(int from, int to) {
  /** Returns the indexes below {@code len} that lie between two bounds; there may be none. */
  public static Span of(Bound<Integer> lower, Bound<Integer> upper, int len) {
    int from = edge(lower, 0, 1, 0, len);
    return new Span(from, Math.max(from, edge(upper, 1, 0, len, len)));
  }

  private static int edge(
      Bound<Integer> bound, long pastIncluded, long pastExcluded, int unbounded, int len) {
    long edge = unbounded;
    if (bound instanceof Bound.Included<Integer> included) {
      edge = included.value() + pastIncluded;
    } else if (bound instanceof Bound.Excluded<Integer> excluded) {
      edge = excluded.value() + pastExcluded;
    } else {
      Objects.requireNonNull(bound, "bound");
    }
    return (int) Math.max(0, Math.min(len, edge));
  }

  /** Returns how many indexes there are. */
  public int len() {
    return to - from;
  }
}
