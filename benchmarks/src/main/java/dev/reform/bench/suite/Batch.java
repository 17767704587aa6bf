package dev.reform.bench.suite;

/** So many operations that the cost of calling {@link #run} is lost among them. */
public interface Batch {
  /** Returns the number of operations in each run. */
  int operations();

  /** Does the next operations, and returns a sum of their results that all contenders agree on. */
  long run();
}
