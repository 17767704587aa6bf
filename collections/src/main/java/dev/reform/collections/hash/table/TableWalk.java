package dev.reform.collections.hash.table;

import org.jspecify.annotations.Nullable;

/**
 * A run of a table's entries that is used up from either end: the base of its cursor and iterators.
 *
 * <p>The ends rest on entries that are still to come, so removing one that has been passed cannot
 * upset them. Each subclass is one flat object, which lets the JIT turn a for-each loop into a loop
 * over the array.
 */
abstract class TableWalk<K extends @Nullable Object, V extends @Nullable Object> {
  final Table<K, V> table;

  /** The position of the first entry that remains. */
  private int front;

  /** One more than the position of the last. */
  private int end;

  private int remaining;

  /** This is fixed for a whole loop, so the JIT compiles a version that only counts. */
  private final boolean contiguous;

  /** Starts at both ends of {@code table}. */
  TableWalk(Table<K, V> table) {
    this.table = table;
    front = table.first();
    end = table.last() + 1;
    remaining = table.size();
    contiguous = end - front == remaining && !table.isLinked();
  }

  /** Takes the first {@code count} entries off {@code run}, which has that many. */
  TableWalk(TableWalk<K, V> run, int count) {
    table = run.table;
    contiguous = run.contiguous;
    front = run.front;
    end = count == run.remaining ? run.end : run.positionAfter(front, count - 1) + 1;
    remaining = count;
    run.skipFront(count);
  }

  /** Tells whether any entry is left. */
  public final boolean hasMore() {
    return contiguous ? front < end : remaining > 0;
  }

  /** Returns how many entries are left. */
  public final int remaining() {
    return remaining;
  }

  /** Takes the first of the entries that are left, and returns its position. */
  final int advance() {
    int position = front;
    front = contiguous ? position + 1 : table.after(position);
    remaining--;
    return position;
  }

  /** Takes the last of the entries that are left, and returns its position. */
  final int retreat() {
    int position = end - 1;
    end = contiguous ? position : table.before(position) + 1;
    remaining--;
    return position;
  }

  /** Passes over {@code count} entries, or all if there are no more. */
  public final void skipFront(int count) {
    front = count < remaining ? positionAfter(front, count) : end;
    remaining -= Math.min(count, remaining);
  }

  /** Does the same from the back. */
  public final void skipBack(int count) {
    end = count < remaining ? positionAfter(end - 1, -count) + 1 : front;
    remaining -= Math.min(count, remaining);
  }

  /** Returns the position that is {@code count} entries on, or back if that is negative. */
  private int positionAfter(int position, int count) {
    if (contiguous) {
      return position + count;
    }
    int reached = position;
    for (int left = Math.abs(count); left > 0; left--) {
      reached = count > 0 ? table.after(reached) : table.before(reached);
    }
    return reached;
  }
}
