package dev.reform.bench.suite;

import static dev.reform.bench.suite.Contender.BTREE;
import static dev.reform.bench.suite.Contender.ECLIPSE;
import static dev.reform.bench.suite.Contender.FASTUTIL;
import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One comparison of memory, known by an id such as {@code hash/memory/String}.
 *
 * @param limit the most bytes that an entry of ours may take; if empty, as many as java.util's
 */
public record Footprint(
    String collection,
    Group group,
    KeyKind keys,
    OptionalDouble limit,
    List<Contender> contenders) {
  /** Evenly spread over one doubling, so that no table is caught only at its best or its worst. */
  private static final List<Integer> ONE_DOUBLING = List.of(10_000, 11_900, 14_100, 16_800);

  /** Returns every comparison. */
  public static List<Footprint> all() {
    List<Contender> maps = List.of(REFORM, JAVA_UTIL, ECLIPSE, FASTUTIL);
    List<Contender> tries = List.of(REFORM, JAVA_UTIL, FASTUTIL, BTREE);
    OptionalDouble asJavaUtil = OptionalDouble.empty();
    return List.of(
        new Footprint("DenseHashMap", Group.HASH, KeyKind.STRING, OptionalDouble.of(26), maps),
        new Footprint("BTreeMap", Group.TREE, KeyKind.LONG, OptionalDouble.of(27), maps),
        new Footprint("TrieMap", Group.TRIE, KeyKind.DENSE, asJavaUtil, tries),
        new Footprint("TrieMap", Group.TRIE, KeyKind.LONG, asJavaUtil, tries),
        new Footprint(
            "LruCache", Group.LRU, KeyKind.STRING, asJavaUtil, List.of(REFORM, JAVA_UTIL)));
  }

  /** Returns the name on the command line and in the results file. */
  public String id() {
    return group.id() + "/memory/" + keys.id();
  }

  /** Returns the numbers of entries to average over. */
  public List<Integer> sizes() {
    return group == Group.TRIE ? List.of(500_000) : ONE_DOUBLING;
  }
}
