package dev.reform.collections.seq.shared;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What {@code dedup} retains: shown elements in order, accepts those that start a new stretch. */
public final class NotRepeated<T extends @Nullable Object> implements Predicate<T> {
  private boolean started;
  private @Nullable T kept;

  /** Creates a predicate that has seen nothing yet. */
  public NotRepeated() {}

  @Override
  public boolean test(T element) {
    if (started && Objects.equals(kept, element)) {
      return false;
    }
    started = true;
    kept = element;
    return true;
  }
}
