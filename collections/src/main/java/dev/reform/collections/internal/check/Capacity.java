package dev.reform.collections.internal.check;

import dev.reform.core.Result;
import dev.reform.core.iter.Items;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** How arrays and tables grow, and how growth past a collection's limit is refused. */
public final class Capacity {
  /** The longest array that every JVM can allocate. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Capacity() {}

  /** Returns a {@code capacity} that the user asked for, if it is between 0 and {@code limit}. */
  public static int requested(int capacity, int limit) {
    if (capacity < 0 || capacity > limit) {
      throw new IllegalArgumentException(
          "Capacity " + capacity + " is not between 0 and the limit of " + limit);
    }
    return capacity;
  }

  /** Returns {@code len + additional} for a {@code reserve}, if that is within {@code limit}. */
  public static int needed(int len, int additional, int limit) {
    if (Checks.count("additional", additional, len) > limit - len) {
      throw new IllegalArgumentException(
          "No room for " + additional + " more at length " + len + ": the limit is " + limit);
    }
    return len + additional;
  }

  /** Returns the next capacity: half as much again, but from {@code needed} to {@code limit}. */
  public static int grown(int capacity, long needed, int limit) {
    checkRoom(needed, limit);
    return (int) Math.min(limit, Math.max(needed, capacity + (long) Math.max(capacity / 2, 4)));
  }

  /** Refuses an insertion after which a collection would need more than {@code limit} elements. */
  public static void checkRoom(long needed, int limit) {
    if (needed > limit) {
      throw full(needed, limit);
    }
  }

  /**
   * Returns the elements of {@code source}, which are to join {@code len} others in an array. Like
   * java.util, it calls {@code toArray} alone, and asks for the size only to explain a failure.
   */
  public static @Nullable Object[] toArray(Collection<?> source, int len) {
    try {
      return source.toArray();
    } catch (OutOfMemoryError failure) {
      checkRoom((long) len + source.size(), MAX_ARRAY);
      throw failure;
    }
  }

  /** The error for an insertion that would take a collection past its greatest size. */
  public static IllegalStateException full(long needed, int limit) {
    return new IllegalStateException("Cannot hold " + needed + " elements: the limit is " + limit);
  }

  /**
   * The body of {@code tryReserve}: runs {@code reserve}, and gives the capacity that it returns or
   * the refusal that it throws. A negative count is the caller's mistake, so that still throws.
   */
  public static Result<Integer, Throwable> tryReserve(
      int len, int additional, IntSupplier reserve) {
    Checks.count("additional", additional, len);
    try {
      return Result.ok(reserve.getAsInt());
    } catch (IllegalArgumentException | OutOfMemoryError refusal) {
      return Result.err(refusal);
    }
  }

  /** Returns how many elements {@code iterator}, fresh from {@code source}, will give at least. */
  public static int hint(Iterable<?> source, Iterator<?> iterator) {
    if (iterator instanceof Items<?> items) {
      return items.sizeHint();
    }
    return source instanceof Collection<?> collection ? collection.size() : 0;
  }
}
