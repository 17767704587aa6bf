package dev.reform.bench.suite;

/** What is measured of a contender. Less is always better. */
public enum Measure {
  /** The nanoseconds that an operation takes. */
  TIME("ns"),
  /** How far the JVMs disagreed: the highest ratio of this time to ours, divided by the lowest. */
  SPREAD("spread"),
  /** The bytes that an operation allocates. */
  ALLOCATED("allocated"),
  /** The bytes of a {@link Specimen}, for each of its units. */
  RETAINED("retained"),
  /** The library's classes that a program loads. */
  CLASSES("classes"),
  /** The library's lambdas that a program links. */
  LAMBDAS("lambdas");

  private final String id;

  Measure(String id) {
    this.id = id;
  }

  /** Returns the name of its column in the results file. */
  public String id() {
    return id;
  }
}
