package dev.reform.collections.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** A table of named calls on a {@code C} of {@code T}s, from which a run draws at random. */
final class Moves<C, T> {
  /** What a move returned, as plain lists, or the class of what it threw. */
  record Outcome(String move, Object result) {}

  private record Move<C, T>(String name, BiFunction<? super C, Dice<T>, Object> call) {}

  private final List<Move<? super C, T>> moves = new ArrayList<>();

  Moves<C, T> ask(String name, BiFunction<C, Dice<T>, Object> call) {
    moves.add(new Move<>(name, call));
    return this;
  }

  Moves<C, T> tell(String name, BiConsumer<C, Dice<T>> call) {
    return ask(
        name,
        (target, dice) -> {
          call.accept(target, dice);
          return null;
        });
  }

  Moves<C, T> and(Moves<? super C, T> others) {
    moves.addAll(others.moves);
    return this;
  }

  /** Adds a move that takes a view, and plays a few of {@code viewMoves} on it. */
  <V> Moves<C, T> within(
      String name, BiFunction<C, Dice<T>, V> open, Moves<? super V, T> viewMoves) {
    return ask(
        name,
        (target, dice) -> {
          V view = open.apply(target, dice);
          List<Outcome> outcomes = new ArrayList<>();
          for (int left = 1 + dice.below(3); left > 0; left--) {
            outcomes.add(viewMoves.play(view, dice));
          }
          return outcomes;
        });
  }

  Outcome play(C target, Dice<T> dice) {
    Move<? super C, T> move = moves.get(dice.below(moves.size()));
    try {
      return new Outcome(move.name(), plain(move.call().apply(target, dice)));
    } catch (RuntimeException refusal) {
      return new Outcome(move.name(), refusal.getClass());
    }
  }

  /** Copies containers into lists, so that order counts and the subject's equals does not. */
  static Object plain(Object result) {
    if (result instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    if (result instanceof Map<?, ?> map) {
      return plain(map.entrySet());
    }
    if (result instanceof Object[] array) {
      return plain(Arrays.asList(array));
    }
    if (result instanceof Collection<?> collection) {
      List<Object> copy = new ArrayList<>();
      for (Object element : collection) {
        copy.add(plain(element));
      }
      return copy;
    }
    return result;
  }
}
