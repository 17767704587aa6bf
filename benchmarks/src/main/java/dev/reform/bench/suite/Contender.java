package dev.reform.bench.suite;

/** One of the implementations that a row compares. */
public enum Contender {
  /** The row's own type, through the methods that return an Option, or a swapped program. */
  REFORM("reform"),
  JAVA_UTIL("jdk"),
  ECLIPSE("eclipse"),
  FASTUTIL("fastutil"),
  HPPC("hppc"),
  GUAVA("guava"),
  HTSJDK("htsjdk"),
  COMMONS_TEXT("commons"),
  /** The drop-in class that matches the row's collection. */
  DROP_IN("dropin"),
  /** The B-tree, as the alternative to a trie or as the owner of a ref. */
  BTREE("btree");

  private final String id;

  Contender(String id) {
    this.id = id;
  }

  /** Returns the contender with this id, or throws IllegalArgumentException. */
  public static Contender parse(String id) {
    return Ids.find(values(), Contender::id, id);
  }

  /** Returns the name on the command line and in the results file. */
  public String id() {
    return id;
  }
}
