package dev.reform.collections.internal.view;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Splits a run in halves. It borrows the run when first used, as java.util's spliterators do. */
public final class RunSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private final Supplier<Run<T>> lender;
  private final int characteristics;
  private @Nullable Run<T> run;
  private int next;

  /** Creates a spliterator that is sized, and has the given {@code characteristics} too. */
  public RunSpliterator(Supplier<Run<T>> lender, int characteristics) {
    this.lender = lender;
    this.characteristics = characteristics;
  }

  private Run<T> run() {
    if (run == null) {
      run = lender.get();
    }
    return run;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    Run<T> all = run();
    all.check();
    if (next == all.len) {
      return false;
    }
    action.accept(all.read(next++));
    all.check();
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    Run<T> all = run();
    all.check();
    Run<T> rest = next == 0 ? all : all.sub(next, all.len);
    next = all.len;
    rest.forEach(action);
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    int half = (run().len - next) / 2;
    if (half == 0) {
      return null;
    }
    Run<T> front = run().sub(next, next + half);
    next += half;
    return new RunSpliterator<>(() -> front, characteristics);
  }

  @Override
  public long estimateSize() {
    return (long) run().len - next;
  }

  @Override
  public int characteristics() {
    return characteristics | SIZED | SUBSIZED;
  }
}
