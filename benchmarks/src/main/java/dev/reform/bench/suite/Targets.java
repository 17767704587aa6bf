package dev.reform.bench.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What the library aims for, by patterns of row ids. */
public final class Targets {
  /** The most that a drop-in class may take, as a multiple of the collection under it. */
  private static final double DROP_IN_TIME = 1.15;

  private static final Map<String, Double> SPEED = new LinkedHashMap<>();
  private static final Map<String, Double> BYTES = new LinkedHashMap<>();

  static {
    smallAndLarge("hash/hit/String,Long,URL", 1.0, 1.0);
    smallAndLarge("hash/miss/String,Long,URL", 1.0, 1.4);
    smallAndLarge("hash/build/String,Long,URL", 1.0, 4);
    smallAndLarge("hash/churn/String,Long,URL", 1.0, 2.5);
    smallAndLarge("hash/for-each/String,Long,URL", 2, 8);
    SPEED.put("collide", 0.5);
    smallAndLarge("tree/get/Long", 1.3, 4);
    smallAndLarge("tree/build/Long", 0.9, 3.5);
    smallAndLarge("tree/seek/Long", 3, 15);
    SPEED.put("tree/get/String/500000", 2.5);
    SPEED.put("tree/build/String/500000", 3.0);
    SPEED.put("tree/get,build/URL,comparator/500000", 1.5);
    SPEED.put("tree/seek/String,URL,comparator/500000", 10.0);
    smallAndLarge("vec,ring,heap/*/*", 1.0, 1.0);
    SPEED.put("text/Str-chars,Str-String", 1.3);
    SPEED.put("text/Utf8", 1.5);
    SPEED.put("trie/get,contains/*/500000", 3.0);
    SPEED.put("vecmap", 2.0);
    SPEED.put("bits,lru,dlist", 1.0);

    // At 10 entries, one iterator for each loop would look like a cost of each step.
    BYTES.put("hash/hit,miss,churn,pop,entry,for-each/*/1000,500000", 0.0);
    BYTES.put("tree/get,take,pop,entry,for-each/*/1000,500000", 0.0);
    BYTES.put("vec,ring,heap/get,pop,queue,for-each/*/1000,500000", 0.0);
    BYTES.put("dlist/for-each", 0.0);
    BYTES.put("text/Str-chars,Str-String,Utf8", 0.0);
    // The CowStr itself may be allocated, but a copy of the shortest line would take more.
    BYTES.put("text/CowStr-clean", 64.0);
    BYTES.put("trie,vecmap,bits/get,contains", 0.0);
    BYTES.put("lru/hit", 0.0);
  }

  private Targets() {}

  /** Returns the least value of java.util's time divided by ours. */
  public static OptionalDouble speed(Row row) {
    return find(SPEED, row);
  }

  /** Returns the most whole bytes that one of our operations may allocate. */
  public static OptionalDouble bytes(Row row) {
    return find(BYTES, row);
  }

  /** Returns the greatest value of the drop-in's time divided by ours. */
  public static OptionalDouble dropIn(Row row) {
    boolean applies = row.size() >= 1_000 && Suite.contenders(row).contains(Contender.DROP_IN);
    return applies ? OptionalDouble.of(DROP_IN_TIME) : OptionalDouble.empty();
  }

  /** Returns the pattern of each target. */
  public static List<String> patterns() {
    return Stream.concat(SPEED.keySet().stream(), BYTES.keySet().stream()).toList();
  }

  private static void smallAndLarge(String pattern, double small, double large) {
    SPEED.put(pattern + "/1000", small);
    SPEED.put(pattern + "/500000", large);
  }

  private static OptionalDouble find(Map<String, Double> targets, Row row) {
    return targets.entrySet().stream()
        .filter(target -> Row.matches(row.id(), target.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }
}
