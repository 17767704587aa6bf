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

  /** The positions of the first and last entries that remain. */
  private int front;

  private int back;
  private int remaining;

  /** This is fixed for a whole loop, so the JIT compiles a version that only counts. */
  private final boolean contiguous;

  /** Starts at both ends of {@code table}. */
  TableWalk(Table<K, V> table) {
    this.table = table;
    front = table.first();
    back = table.last();
    remaining = table.size();
    contiguous = back - front + 1 == remaining && !table.isLinked();
  }

  /** Takes the first {@code count} entries off {@code run}, which has that many. */
  TableWalk(TableWalk<K, V> run, int count) {
    table = run.table;
    contiguous = run.contiguous;
    front = run.front;
    back = count == run.remaining ? run.back : run.positionAfter(front, count - 1);
    remaining = count;
    run.skipFront(count);
  }

  /** Tells whether any entry is left. */
  public final boolean hasMore() {
    return contiguous ? front <= back : remaining > 0;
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
    int position = back;
    back = contiguous ? position - 1 : table.before(position);
    remaining--;
    return position;
  }

  /** Passes over {@code count} entries, or all if there are no more. */
  public final void skipFront(int count) {
    front = count < remaining ? positionAfter(front, count) : back + 1;
    remaining -= Math.min(count, remaining);
  }

  /** Does the same from the back. */
  public final void skipBack(int count) {
    back = count < remaining ? positionAfter(back, -count) : front - 1;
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
