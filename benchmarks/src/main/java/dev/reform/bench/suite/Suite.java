package dev.reform.bench.suite;

import static dev.reform.bench.suite.Contender.REFORM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every row, who takes part in it, and which rows make up the quick set. */
public final class Suite {
  private static final Map<Row, List<Contender>> ROWS = new LinkedHashMap<>();

  static {
    String peers = "jdk,eclipse,fastutil";
    String all = peers + ",dropin";
    add("programs/gson,commonmark,jgrapht,jsoup,snakeyaml", "jdk");
    add("programs/group,counts,ids,in-flight,grid,lru,sorted-sets,top-k", "jdk");
    add("hash/hit,miss,build,churn,for-each,forEach/String/10,1000,500000", all);
    add("hash/hit,miss,build,churn,for-each,forEach/Long,URL/10,1000,500000", peers);
    add("hash/hit,build/String/5000000", peers);
    add("hash/pop,entry,getMut/String/1000", "jdk");
    add("hash/contains/String/1000", "jdk,dropin");
    add("hash/hit,miss,build,churn,for-each/String-warmed/1000,500000", "jdk");
    add("hash/hit,for-each/String-copied/500000", "jdk");
    add("collide/build,hit/colliding/32768", "jdk");
    add("tree/get,build,seek,for-each/Long/10,1000,500000", all);
    add("tree/get,build,seek/String,URL,comparator/10,1000,500000", peers);
    add("tree/get,build/Long/5000000", "jdk,fastutil");
    add("tree/take,pop,entry,getMut/Long/1000", "jdk");
    add("tree/contains/Long/1000", "jdk,dropin");
    add("tree/get,build,seek/Long-warmed,String-warmed/1000,500000", "jdk");
    add("tree/get,seek/Long-copied/500000", "jdk");
    add("vec/push,get,pop,for-each/int/10,1000,500000", all);
    add("ring/push,queue/int/10,1000,500000", "jdk,fastutil,dropin");
    add("ring/for-each/int/10,1000,500000", "jdk,dropin");
    add("heap/push,pop/int/10,1000,500000", "jdk,fastutil,dropin");
    add("text/Str-chars,Str-String,Utf8/words/500000", peers);
    add("text/CowStr-clean,CowStr-dirty/words/500000", "jdk");
    add("trie/get,contains,build/dense,Long/1000,500000", "jdk,fastutil,btree");
    add("vecmap/get/int/1000,500000", peers);
    add("bits/get,set,xor,count,contains,churn,union,for-each/int/1000,500000", "jdk");
    add("lru/hit,mixed/String/1000,500000", "jdk");
    add("dlist/push,queue,for-each/int/1000,500000", "jdk");
  }

  private static final List<String> QUICK =
      List.of(
          "hash/hit,miss,build,churn,for-each/String/10,1000,500000",
          "hash/forEach,pop,entry,getMut,contains/String/1000",
          "hash/hit,miss,build,churn/Long/1000",
          "hash/hit,miss/Long/500000",
          "hash/hit,miss/URL/1000,500000",
          "hash/hit/String/5000000",
          "hash/*/String-warmed/1000",
          "hash/hit/String-warmed/500000",
          "tree/get,build,seek/Long/10",
          "tree/*/Long,Long-warmed/1000",
          "tree/get,build,seek/Long,String,URL,comparator/500000",
          "tree/get/Long/5000000",
          "tree/get/String-warmed/500000",
          "hash,tree/*/String-copied,Long-copied",
          "vec,ring,heap/*/int/1000,500000",
          "vec/push/int/10",
          "trie/get,contains/*/500000",
          "bits/*/int/500000",
          "dlist/*/int/1000",
          "programs,collide,text,vecmap,lru");

  private Suite() {}

  /** Returns the rows of the full set. */
  public static List<Row> full() {
    return List.copyOf(ROWS.keySet());
  }

  /** Returns the rows of the quick set, which covers every target. */
  public static List<Row> quick() {
    return full().stream().filter(row -> row.matchesAny(QUICK)).toList();
  }

  /** Returns each distinct row of the full set at a size that is quick to set up. */
  public static Map<Row, List<Contender>> shrunk() {
    Map<Row, List<Contender>> rows = new LinkedHashMap<>();
    ROWS.forEach((row, contenders) -> rows.putIfAbsent(row.shrunk(), contenders));
    return rows;
  }

  /** Returns those who take part in a row of the full set, ours first. */
  public static List<Contender> contenders(Row row) {
    return ROWS.getOrDefault(row, List.of());
  }

  /** Adds a row for each combination of the alternatives in {@code pattern}. */
  private static void add(String pattern, String others) {
    List<Contender> contenders = new ArrayList<>(List.of(REFORM));
    alternatives(others).forEach(id -> contenders.add(Contender.parse(id)));
    List<String> ids = List.of("");
    for (String part : pattern.split("/", -1)) {
      ids =
          ids.stream().flatMap(id -> alternatives(part).stream().map(it -> id + "/" + it)).toList();
    }
    ids.forEach(id -> ROWS.put(Row.parse(id.substring(1)), List.copyOf(contenders)));
  }

  private static List<String> alternatives(String part) {
    return Arrays.asList(part.split(",", -1));
  }
}
