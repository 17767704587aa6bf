package dev.reform.collections.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Plays the same random moves on one of our collections and on a model from java.util. Every result
 * and every class of exception must agree.
 *
 * @param contents what must agree between moves
 * @param nulls whether null is tried as an element or key, be it accepted or refused
 */
record Duel<C, T>(
    Moves<C, T> moves, Function<C, Object> contents, Domain<T> domain, boolean nulls) {
  /** Few values make moves meet and the collection empty often; many make it large. */
  private static final int[] SPREADS = {4, 24, 200, Domain.SIZE};

  private static final int STEPS = Integer.getInteger("conformance.steps", 4_000);
  private static final int STEPS_BETWEEN_COMPARISONS = 16;

  Duel(Moves<C, T> moves, Domain<T> domain) {
    this(moves, collection -> collection, domain, true);
  }

  Duel<C, T> withoutNull() {
    return new Duel<>(moves, contents, domain, false);
  }

  void play(Supplier<C> ours, Supplier<C> model) {
    int largest = 0;
    for (int spread : SPREADS) {
      largest = Math.max(largest, play(ours.get(), model.get(), spread));
    }
    assertTrue(largest >= 200, "the collection never grew past " + largest);
  }

  /** Returns the greatest size that was seen. */
  private int play(C ours, C model, int spread) {
    SplittableRandom seeds = new SplittableRandom(spread);
    int largest = 0;
    for (int step = 0; step < STEPS; step++) {
      long seed = seeds.nextLong();
      String where = "at step " + step + " with spread " + spread;
      assertEquals(
          moves.play(model, dice(seed, spread, model)),
          moves.play(ours, dice(seed, spread, model)),
          where);
      if (step % STEPS_BETWEEN_COMPARISONS == 0 || step == STEPS - 1) {
        List<?> expected = (List<?>) Moves.plain(contents.apply(model));
        assertEquals(expected, Moves.plain(contents.apply(ours)), where);
        largest = Math.max(largest, expected.size());
      }
    }
    return largest;
  }

  private Dice<T> dice(long seed, int spread, C model) {
    return new Dice<>(seed, domain, spread, nulls, model instanceof ConcurrentSkipListMap);
  }
}
