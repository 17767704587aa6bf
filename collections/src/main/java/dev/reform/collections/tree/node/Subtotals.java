package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The totals that one branch keeps for one {@link Aggregate}: that of each child, and those of
 * pairs of children, of pairs of pairs and so on, as a segment tree.
 *
 * <pre>
 *   segment 1       [            ?            ]     A write below the third child has dropped
 *   segments 2, 3   [     12     |     ?      ]     three totals. The next query adds up that
 *   segments 4 to 7 [  5  |  7   |  ?  |  9   ]     child, and then combines twice.
 *   children           a     b      c     d
 * </pre>
 *
 * <p>The pairs are there because each call of {@code combine} usually allocates: with them a level
 * of the tree costs about 6 calls, and without them 64.
 *
 * <p>A {@link Fold} stores a total when it first needs one, and {@link Sharing#writableChild} drops
 * it. A child that moves takes its total along, and so does the copy of a branch. Readers may race
 * to store a total, since each would store an equivalent one.
 *
 * <p>A branch has a list of these, newest first, whose links never change. Two rules keep the
 * totals of aggregates that the program has dropped from piling up in it:
 *
 * <ul>
 *   <li>A query that meets those of a collected aggregate removes them, there and below.
 *   <li>Collections may be far apart, so a branch keeps at most {@link #MAX_ON_TRIAL} aggregates on
 *       trial, and evicts the oldest. One that is used again after an eviction has shown that it is
 *       not made for a single use, and its new totals stay for as long as it lives.
 * </ul>
 */
@SuppressWarnings("ReferenceEquality")
final class Subtotals {
  /** The segment that covers all children. The halves of segment s are 2s and 2s + 1. */
  static final int WHOLE = 1;

  /** More aggregates than most maps have, and few enough for a write to visit at each level. */
  static final int MAX_ON_TRIAL = 32;

  /** Stands for a total that is null, since an empty slot means that the total is not known. */
  private static final Object NULL = new Object();

  /** Names an aggregate without keeping it alive. */
  static final class Key extends WeakReference<Object> {
    /** Whether any branch has evicted these totals. A race only delays the end of a trial. */
    private boolean evicted;

    Key(Object aggregate) {
      super(aggregate);
    }
  }

  private final Key key;
  private final boolean onTrial;
  private final @Nullable Object[] segments;
  final @Nullable Subtotals next;

  private Subtotals(
      Key key, boolean onTrial, @Nullable Object[] segments, @Nullable Subtotals next) {
    this.key = key;
    this.onTrial = onTrial;
    this.segments = segments;
    this.next = next;
  }

  // The children that a segment covers

  /** Returns the index of the first child in a segment. */
  static int start(Branch branch, int segment) {
    return Math.max(branch.start, (segment << height(branch, segment)) - branch.width());
  }

  /** Returns the index just past the last child in a segment. */
  static int end(Branch branch, int segment) {
    return Math.min(branch.end, ((segment + 1) << height(branch, segment)) - branch.width());
  }

  /** Tells whether a segment lies wholly in the spare room at one end of the branch. */
  static boolean isEmpty(Branch branch, int segment) {
    return start(branch, segment) >= end(branch, segment);
  }

  /** Returns how often a segment must be halved to reach single children. */
  private static int height(Branch branch, int segment) {
    return Integer.numberOfLeadingZeros(segment) - Integer.numberOfLeadingZeros(branch.width());
  }

  // Reading and filling

  /** Returns the totals that {@code branch} keeps under {@code key}, which may be new and empty. */
  static Subtotals of(Branch branch, Key key) {
    sweep(branch);
    Subtotals found = find(branch.subtotals, key);
    return found != null ? found : add(branch, key);
  }

  /** Returns the total of a segment, or ABSENT if it is not known. */
  @Nullable Object get(int segment) {
    Object total = segments[segment];
    VarHandle.acquireFence();
    return total == null ? ABSENT : total == NULL ? null : total;
  }

  void set(int segment, @Nullable Object total) {
    VarHandle.releaseFence();
    segments[segment] = total == null ? NULL : total;
  }

  private static @Nullable Subtotals find(@Nullable Subtotals list, Key key) {
    while (list != null && list.key != key) {
      list = list.next;
    }
    return list;
  }

  private static Subtotals add(Branch branch, Key key) {
    synchronized (branch) {
      Subtotals found = find(branch.subtotals, key);
      if (found == null) {
        Subtotals others = pruned(branch.subtotals, MAX_ON_TRIAL - 1);
        found = new Subtotals(key, !key.evicted, new Object[2 * branch.width()], others);
        branch.subtotals = found;
      }
      return found;
    }
  }

  /** If a branch has totals of a collected aggregate, removes them from it and its descendants. */
  private static void sweep(Branch branch) {
    Subtotals dead = branch.subtotals;
    while (dead != null && !dead.key.refersTo(null)) {
      dead = dead.next;
    }
    if (dead == null) {
      return;
    }
    synchronized (branch) {
      branch.subtotals = pruned(branch.subtotals, MAX_ON_TRIAL);
    }
    for (int i = branch.start; i < branch.end && branch.child(i) instanceof Branch child; i++) {
      sweep(child);
    }
  }

  /** Returns a list without collected aggregates, and with the newest {@code room} on trial. */
  private static @Nullable Subtotals pruned(@Nullable Subtotals list, int room) {
    Subtotals reversed = null;
    for (; list != null; list = list.next) {
      if (list.key.refersTo(null)) {
        continue;
      }
      if (list.onTrial && room-- <= 0) {
        list.key.evicted = true;
      } else {
        reversed = list.before(reversed, list.segments);
      }
    }
    return reverse(reversed);
  }

  private static @Nullable Subtotals reverse(@Nullable Subtotals list) {
    Subtotals reversed = null;
    for (; list != null; list = list.next) {
      reversed = list.before(reversed, list.segments);
    }
    return reversed;
  }

  private Subtotals before(@Nullable Subtotals rest, @Nullable Object[] newSegments) {
    return new Subtotals(key, onTrial, newSegments, rest);
  }

  // Following the writes to a branch. Each method serves this link and all after it.

  /** Returns a list for the same live aggregates, with these totals or, if {@code blank}, none. */
  @Nullable Subtotals copy(boolean blank) {
    Subtotals reversed = null;
    for (Subtotals each = this; each != null; each = each.next) {
      if (!each.key.refersTo(null)) {
        reversed =
            each.before(reversed, blank ? new Object[segments.length] : each.segments.clone());
      }
    }
    return reverse(reversed);
  }

  /** Drops the totals that include a child. */
  void drop(int index) {
    for (Subtotals each = this; each != null; each = each.next) {
      for (int segment = width() + index; segment >= WHOLE; segment /= 2) {
        each.segments[segment] = null;
      }
    }
  }

  /** Takes over the totals of children that are moving here, as far as their branch has any. */
  void receive(@Nullable Subtotals source, int from, int to, int count) {
    for (Subtotals each = this; each != null; each = each.next) {
      Subtotals theirs = source == this ? each : find(source, each.key);
      if (theirs == null) {
        Arrays.fill(each.segments, width() + to, width() + to + count, null);
      } else {
        System.arraycopy(theirs.segments, width() + from, each.segments, width() + to, count);
      }
    }
  }

  /** Drops all but the totals of the single children from {@code start} to {@code end}. */
  void keepOnly(int start, int end) {
    for (Subtotals each = this; each != null; each = each.next) {
      Arrays.fill(each.segments, 0, width() + start, null);
      Arrays.fill(each.segments, width() + end, segments.length, null);
    }
  }

  private int width() {
    return segments.length / 2;
  }
}
