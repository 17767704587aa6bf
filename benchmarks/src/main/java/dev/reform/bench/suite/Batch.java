package dev.reform.bench.suite;

/** So many operations that the cost of calling {@link #run} is lost among them. */
public interface Batch {
  /** Returns the number of operations in each run. */
  int operations();

  /** Does the next operations, and returns a number that depends on all their results. */
  long run();

  /** Does the next operations, and returns a value that all contenders must agree on. */
  default Object answer() {
    return run();
  }
}
