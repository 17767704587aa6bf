package dev.reform.bench.suite;

/** What has happened in the JVM before a row is measured. */
public enum History {
  /**
   * The collections are built, and a full collection packs their nodes in the order of insertion.
   */
  PLAIN(""),
  /** The same, after other key types or collections have gone through the library. */
  WARMED("-warmed"),
  /**
   * The collections are built, and a young collection copies them. It follows references, so linked
   * nodes end up next to their neighbours: the best case for java.util's maps.
   */
  COPIED("-copied");

  private final String suffix;

  History(String suffix) {
    this.suffix = suffix;
  }

  /** Returns what follows the keys in a row's id. */
  String suffix() {
    return suffix;
  }
}
