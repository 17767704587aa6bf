package dev.reform.bench.suite;

import org.jspecify.annotations.Nullable;

/** One of the implementations that a row compares. */
public enum Contender {
  /** The row's own type, through the methods that return an Option, or a swapped program. */
  REFORM("reform"),
  JAVA_UTIL("jdk"),
  ECLIPSE("eclipse", "Eclipse"),
  FASTUTIL("fastutil", "fastutil"),
  HPPC("hppc", "HPPC"),
  GUAVA("guava", "Guava"),
  HTSJDK("htsjdk", "htsjdk"),
  COMMONS_TEXT("commons", "Commons Text"),
  /** The drop-in class that matches the row's collection. */
  DROP_IN("dropin"),
  /** The B-tree, as the alternative to a trie or as the owner of a ref. */
  BTREE("btree");

  private final String id;
  private final @Nullable String library;

  Contender(String id) {
    this(id, null);
  }

  Contender(String id, @Nullable String library) {
    this.id = id;
    this.library = library;
  }

  /** Returns the name that readers know it by, or null if it is the JDK's or ours. */
  public @Nullable String library() {
    return library;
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
