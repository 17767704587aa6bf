package dev.reform.bench.suite;

/** The code that a group measures. */
public interface Workload {
  /** Builds the contender's collection and returns the row's operation on it. */
  Batch prepare(Row row, Contender contender, Input input);
}
