package dev.reform.collections.tree;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs the parts of a test at the same time. */
final class Threads {
  private Threads() {}

  /** Gives each of {@code count} new threads its number, and fails if any does or one hangs. */
  static void together(int count, IntConsumer work) {
    Phaser start = new Phaser(count);
    CompletableFuture<?>[] threads =
        IntStream.range(0, count)
            .mapToObj(
                number ->
                    CompletableFuture.runAsync(
                        () -> {
                          start.arriveAndAwaitAdvance();
                          work.accept(number);
                        },
                        task -> new Thread(task).start()))
            .toArray(CompletableFuture<?>[]::new);
    CompletableFuture.allOf(threads).orTimeout(2, TimeUnit.MINUTES).join();
  }
}
