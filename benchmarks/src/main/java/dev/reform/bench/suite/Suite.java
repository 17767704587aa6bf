package dev.reform.bench.suite;

import static dev.reform.bench.suite.Contender.REFORM;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Every row, who takes part in it, and which rows make up the default set. */
public final class Suite {
  /** The pattern of the published libraries. */
  public static final String LIBRARIES = "programs/gson,commonmark,jgrapht,jsoup,snakeyaml";

  /** The pattern of the everyday routines. */
  public static final String ROUTINES =
      "programs/group,counts,ids,in-flight,grid,lru,sorted-sets,top-k";

  /** Evenly spread over one doubling, so that no table is caught only at its best or its worst. */
  private static final String ONE_DOUBLING = "10000,11900,14100,16800";

  private static final Map<Row, List<Contender>> ROWS = new LinkedHashMap<>();

  static {
    String peers = "jdk,eclipse,fastutil";
    String all = peers + ",dropin";
    String dropIns =
        "ArrayList,ArrayDeque,PriorityQueue,HashMap,HashSet,LinkedHashMap,LinkedHashSet,TreeMap,TreeSet";
    add(LIBRARIES, "jdk");
    add(ROUTINES, "jdk");
    add("control/commonmark", "jdk");
    add("control/hit/String/1000", "jdk");
    add("small/" + dropIns + "/String/1,3,8,20", "jdk");
    add("small/TreeMap/String-warmed/20", "jdk");
    add("bytes/" + dropIns + "/String/" + sizes(0, 20), "jdk");
    add("memory/hash/String/" + ONE_DOUBLING, peers);
    add("memory/tree/Long/" + ONE_DOUBLING, peers);
    add("memory/trie/dense,Long/" + ONE_DOUBLING, "jdk,fastutil,btree");
    add("memory/lru/String/" + ONE_DOUBLING, "jdk");
    ROWS.put(Row.parse("startup/list-and-map"), List.of(REFORM));

    add("hash/hit,miss,build,churn,for-each,forEach/String,Long,URL/10,1000,500000", all);
    add("hash/hit,build/String/5000000", peers);
    add("hash/pop,entry,getMut/String/1000", "jdk");
    add("hash/contains/String/1000", "jdk,dropin");
    add("hash/hit,miss,build,churn,for-each/String-warmed/1000,500000", peers);
    add("hash/hit/Long-warmed,Event-warmed/1000,500000", peers);
    add("hash/hit,for-each/String-copied/500000", "jdk");
    add("collide/build,hit/colliding,strided/32768", "jdk");

    add("tree/get,build,seek/Long/10", all);
    add("tree/for-each/Long/10,1000,500000", all);
    add("tree/get,build,seek/String,URL,comparator/10,1000,500000", "jdk");
    add("tree/get,build,seek/Long/1000,500000", peers);
    add("tree/get/String/1000,500000", peers);
    add("tree/get,build/Long/5000000", "jdk,fastutil");
    add("tree/take,pop,entry,getMut/Long/1000", "jdk");
    add("tree/contains/Long/1000", "jdk,dropin");
    add("tree/get,build,seek/Long-warmed,String-warmed/1000,500000", "jdk");
    add("tree/get,seek/Long-copied/500000", "jdk");
    add("range/window/Long/100,50000", "jdk,dropin");
    add("range/order-book/Long/100", "jdk,dropin");
    add("range/floor,floor-reversed,page,sum/Long-copied/300000", "jdk");
    add("range/get/Event-copied/500000", "jdk");
    add("range/copy/Long-copied/500000", "jdk");
    add("shared/get,seek,write,update/Long/1000,500000", "jdk");
    add("shared/seek-beside-writer,two-writers/Long/1000,500000", "jdk");
    add("snapshot/write-and-sum,sum-of-copy,diff/Long-copied/1000000", "jdk");
    add("snapshot/get-by-ref/Long/1000", "jdk,btree");

    add("interval/get,insert/Long/1000,500000", "guava");
    add("interval/overlapping/int/1000,500000", "htsjdk");
    add("interval-memory/map/Long/1000,500000", "guava");

    String unboxed = "fastutil,eclipse,hppc";
    add("unboxed/hit/Long,dense/1000,1000000", unboxed);
    add("unboxed/miss,build,add/Long/1000,1000000", unboxed);
    add("unboxed/in-flight/dense/100", "jdk," + unboxed);
    add("unboxed-memory/map/Long/1000,1000000", unboxed);
    add("numbers/push,get,sum/Long/1000,1000000", unboxed);
    add("numbers/sort/Long/1000,1000000", "jdk");
    add("counter/words/ascii", "jdk");

    add("vec/push,get,pop,for-each/int/10,1000,500000", peers);
    add("ring/push,queue/int/10,1000,500000", "jdk,fastutil,dropin");
    add("ring/for-each/int/10,1000,500000", "jdk,dropin");
    add("heap/push,pop/int/10,1000,500000", "jdk,fastutil,dropin");

    add("rewrite/escape/ascii,mixed", "jdk,guava,commons");
    add("rewrite/escape-code-points,30-chars,30-words,clean/ascii,mixed", "jdk");
    add("rewrite/escape-unchanged,clean-unchanged/ascii,mixed", "jdk");
    add("scan/find-char,find-word,find-bytes,count-words/ascii,mixed", "jdk");
    add("scan/get-Str,get-chars,get-Utf8/ascii,mixed", "jdk");
    add("scan/get-Str,get-Utf8/ascii-warmed", "jdk");
    add("scan/prices/ascii", "jdk");
    add("text/stations,escape-clean,failed-parse/ascii", "jdk");
    add("pipeline/filter-map-list/int/10,10000", "jdk");

    add("trie/get,contains,build/dense,Long/1000,500000", "jdk,fastutil,btree");
    add("vecmap/get/int/1000,500000", peers);
    add("bits/get,set,xor,count,contains,churn,union,for-each/int/1000,500000", "jdk");
    add("lru/hit,mixed/String/1000,500000", "jdk");
    add("dlist/push,queue,for-each/int/1000,500000", "jdk");
  }

  /** The JDK that the targets are for. */
  public static final int MAIN_JDK = 17;

  /** The rows that are published for every JDK. */
  private static final List<String> ON_EVERY_JDK =
      List.of("programs,control,unboxed,numbers,counter", "hash/hit/String-warmed,Long-warmed");

  /** The rows that are published for the main JDK alone. */
  private static final List<String> ON_MAIN_JDK =
      List.of(
          "startup,snapshot,interval,interval-memory,unboxed-memory,text,pipeline",
          "memory/hash,tree",
          "bytes/ArrayList,HashMap,TreeMap/String/0,3,20",
          "small/ArrayList,HashMap,TreeMap/*/3,20",
          "hash/*/String-warmed,Event-warmed",
          "hash/for-each/String-copied",
          "tree/get,build,seek/Long/1000,500000",
          "tree/get/String/1000,500000",
          "tree/seek/Long-copied",
          "range/window/Long/50000",
          "range/order-book,floor,page,sum",
          "shared/get,write",
          "shared/seek,seek-beside-writer,two-writers/Long/500000",
          "shared/update/Long/1000",
          "vec/push,get/int/1000,500000",
          "heap/*/int/1000",
          "ring/queue/int/1000",
          "bits/churn/int/500000",
          "lru/mixed/String/1000",
          "rewrite/escape",
          "rewrite/30-words/ascii",
          "scan/count-words",
          "scan/get-Str,get-Utf8/ascii-warmed");

  private Suite() {}

  /** Returns every row. */
  public static List<Row> all() {
    return List.copyOf(ROWS.keySet());
  }

  /** Returns the rows that are measured on a JDK if none is named. */
  public static List<Row> byDefault(int jdk) {
    return all().stream()
        .filter(
            row -> row.matchesAny(ON_EVERY_JDK) || (jdk == MAIN_JDK && row.matchesAny(ON_MAIN_JDK)))
        .toList();
  }

  /** Returns each distinct timed row at a size that is quick to set up. */
  public static Map<Row, List<Contender>> shrunk(List<Row> rows) {
    Map<Row, List<Contender>> shrunk = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.group().isTimed())
        .forEach(row -> shrunk.putIfAbsent(row.shrunk(), contenders(row)));
    return shrunk;
  }

  /** Returns those who take part in a row, ours first. */
  public static List<Contender> contenders(Row row) {
    return ROWS.getOrDefault(row, List.of());
  }

  /** Returns the rows that go through the library before a warmed row is measured. */
  public static List<Row> warmers(Row row) {
    List<String> patterns =
        switch (row.group()) {
          case SMALL ->
              List.of("programs/sorted-sets", "small/HashMap,LinkedHashMap,TreeMap/String/3,20");
          case SCAN ->
              List.of(
                  "hash/hit/int,Instant,UUID,String/1000", "scan/get-Str,get-Utf8,get-chars/ascii");
          default -> List.of(row.group().id() + "/" + row.operation() + "/int,Instant,UUID/1000");
        };
    return patterns.stream().flatMap(pattern -> rows(pattern).stream()).toList();
  }

  /** Returns the part of a pattern that fits each size from {@code least} to {@code greatest}. */
  private static String sizes(int least, int greatest) {
    return IntStream.rangeClosed(least, greatest).mapToObj(String::valueOf).collect(joining(","));
  }

  /** Adds a row, or replaces its contenders, for each row of the pattern. */
  private static void add(String pattern, String others) {
    List<Contender> contenders = new ArrayList<>(List.of(REFORM));
    alternatives(others).forEach(id -> contenders.add(Contender.parse(id)));
    rows(pattern).forEach(row -> ROWS.put(row, List.copyOf(contenders)));
  }

  /** Returns a row for each combination of the alternatives. */
  private static List<Row> rows(String pattern) {
    List<String> ids = List.of("");
    for (String part : pattern.split("/", -1)) {
      ids =
          ids.stream().flatMap(id -> alternatives(part).stream().map(it -> id + "/" + it)).toList();
    }
    return ids.stream().map(id -> Row.parse(id.substring(1))).toList();
  }

  private static List<String> alternatives(String part) {
    return Arrays.asList(part.split(",", -1));
  }
}
