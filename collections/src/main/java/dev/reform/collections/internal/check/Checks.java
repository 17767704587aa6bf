package dev.reform.collections.internal.check;

import dev.reform.borrow.Borrow;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checks that every collection makes, so that one mistake gets one message everywhere. */
public final class Checks {
  private Checks() {}

  /** Returns {@code index} if it names one of {@code len} elements. */
  public static int index(int index, int len) {
    return Objects.checkIndex(index, len);
  }

  /** Returns {@code position} if it lies before, between or after {@code len} elements. */
  public static int position(int position, int len) {
    if (position < 0 || position > len) {
      throw new IndexOutOfBoundsException(
          "Position " + position + " out of bounds for length " + len);
    }
    return position;
  }

  /** Returns {@code count} if it is not negative; {@code name} is the parameter that held it. */
  public static int count(String name, int count, int len) {
    if (count < 0) {
      throw new IllegalArgumentException(
          name + " is negative: " + count + " (the length is " + len + ")");
    }
    return count;
  }

  /** Builds the key that {@code borrow} stands for, and checks that the two agree. */
  public static <K extends @Nullable Object> K ownedKey(Borrow<K> borrow) {
    K key = borrow.toOwned();
    if (borrow.keyHash() != Objects.hashCode(key) || !borrow.matches(key)) {
      throw disagrees(borrow, key);
    }
    return key;
  }

  /** The error for a Borrow that does not stand for the key it built. */
  public static IllegalArgumentException disagrees(Object borrow, @Nullable Object key) {
    return new IllegalArgumentException(
        borrow.getClass().getName() + " disagrees with its own key " + key);
  }

  /** The error for any use of a collection after {@code intoIter}. */
  public static IllegalStateException consumed() {
    return new IllegalStateException("The collection was consumed by intoIter");
  }

  /** The error for a handle, iterator or callback that a structural change has overtaken. */
  public static ConcurrentModificationException stale() {
    return new ConcurrentModificationException(
        "The collection was structurally changed, by this thread or another, while it was borrowed");
  }

  /** The error for a structure that is in a state which no single thread can bring about. */
  public static ConcurrentModificationException damaged() {
    return new ConcurrentModificationException(
        "The collection is damaged: threads have changed it at the same time without a lock");
  }

  /** The error for an iterator's {@code remove} or {@code set} that follows no step. */
  public static IllegalStateException nothingToRemove() {
    return new IllegalStateException("The iterator has no current element");
  }

  /** The error for {@code at} with a key that is absent. */
  public static NoSuchElementException noSuchKey(@Nullable Object key) {
    return new NoSuchElementException("No such key: " + key);
  }

  /** The error for {@code append} of a collection to itself. */
  public static IllegalArgumentException appendedToItself() {
    return new IllegalArgumentException("A collection cannot be appended to itself");
  }
}
