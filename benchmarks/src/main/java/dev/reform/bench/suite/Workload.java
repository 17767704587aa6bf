package dev.reform.bench.suite;

/** The code that a group measures. It has one or both methods, as the group's rows need. */
public interface Workload {
  /** Builds the contender's collection and returns the row's operation on it, to be timed. */
  default Batch prepare(Row row, Contender contender, Input input) {
    throw row.unsupported(contender);
  }

  /** Returns what the row weighs. */
  default Specimen specimen(Row row, Contender contender, Input input) {
    throw row.unsupported(contender);
  }
}
