package dev.reform.bench.suite;

import java.util.List;

/** One of the implementations that a row compares. */
public enum Contender {
  /** The row's own collection, through the methods that return an Option. */
  REFORM("reform", "ours"),
  JAVA_UTIL("jdk", "java.util"),
  ECLIPSE("eclipse", "Eclipse"),
  FASTUTIL("fastutil", "fastutil"),
  /** The drop-in class over the row's collection. */
  DROP_IN("dropin", "drop-in"),
  /** The B-tree, as the alternative to a trie. */
  BTREE("btree", "our B-tree");

  private final String id;
  private final String title;

  Contender(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /** Returns the contender with this id, or throws IllegalArgumentException. */
  public static Contender parse(String id) {
    return Ids.find(values(), Contender::id, id);
  }

  /** Returns the other libraries. */
  public static List<Contender> peers() {
    return List.of(JAVA_UTIL, ECLIPSE, FASTUTIL);
  }

  /** Returns the name on the command line and in the results file. */
  public String id() {
    return id;
  }

  /** Returns the name in a table. */
  public String title() {
    return title;
  }
}
