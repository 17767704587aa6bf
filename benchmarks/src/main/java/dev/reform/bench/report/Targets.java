package dev.reform.bench.report;

import static dev.reform.bench.report.Reading.MEMORY;
import static dev.reform.bench.report.Reading.SPEED;
import static dev.reform.bench.suite.Contender.BTREE;
import static dev.reform.bench.suite.Contender.COMMONS_TEXT;
import static dev.reform.bench.suite.Contender.DROP_IN;
import static dev.reform.bench.suite.Contender.GUAVA;
import static dev.reform.bench.suite.Suite.LIBRARIES;
import static dev.reform.bench.suite.Suite.ROUTINES;
import static dev.reform.bench.suite.Suite.sizes;

import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the library aims for on JDK 17. Other JDKs are shown against the same bounds. */
final class Targets {
  private static final Reading ALLOCATED = Reading.own(Measure.ALLOCATED);
  private static final Reading RETAINED = Reading.own(Measure.RETAINED);
  private static final Reading EXTRA_BYTES = Reading.excess(Measure.RETAINED);

  private static final List<String> DEFAULT_IDS = Suite.byDefault().stream().map(Row::id).toList();
  private static final List<Target> ALL = new ArrayList<>();

  static {
    area("drop-in", Targets::dropIn);
    area("ranges", Targets::ranges);
    area("sharing", Targets::sharing);
    area("text", Targets::text);
    area("engines", Targets::engines);
  }

  private final String area;

  private Targets(String area) {
    this.area = area;
  }

  static List<Target> all() {
    return List.copyOf(ALL);
  }

  private static void area(String name, Consumer<Targets> declare) {
    declare.accept(new Targets(name));
  }

  private void dropIn() {
    mean(LIBRARIES, SPEED, 1);
    each(LIBRARIES, SPEED, 0.95);
    each("programs/gson,commonmark,jsoup", MEMORY, 1);
    // These two keep their data in LinkedHashMaps.
    each("programs/jgrapht,snakeyaml", MEMORY, 1.5);
    mean(ROUTINES, SPEED, 1);
    mean(ROUTINES, MEMORY, 1.2);
    each("programs/grid", SPEED, 1);
    each("programs/ids", SPEED, 0.9);
    each("programs/group,counts,lru,sorted-sets,top-k", SPEED, 0.8);
    each("programs/in-flight", SPEED, 0.55);
    each(ROUTINES, MEMORY, 1);
    each("small/HashMap,HashSet", SPEED, 1.1);
    each("small/ArrayList", SPEED, 0.95);
    each("hash/hit,build/String/1000", SPEED.of(DROP_IN), 0.95);
    // These two are meant for JDK 25.
    each("hash/hit/Long/500000", SPEED, 0.9);
    each("hash/hit/Long/500000", SPEED.of(DROP_IN), 0.9);
    each("ring/queue", SPEED, 0.95);
    each("ring/queue", SPEED.of(DROP_IN), 0.95);
    each("bytes/HashMap,HashSet", EXTRA_BYTES, 16);
    each("bytes/HashMap,HashSet/*/" + sizes(3, 8), MEMORY, 2);
    each("bytes/ArrayList/*/1,2", EXTRA_BYTES, -1);
    mean("memory/hash", RETAINED, 26);
    each("startup", Reading.own(Measure.CLASSES), 60);
    each("startup", Reading.own(Measure.LAMBDAS), 0);
  }

  private void ranges() {
    each("range/window", SPEED, 1.5);
    each("range/order-book", SPEED.of(DROP_IN), 0.85);
    each("range/floor,floor-reversed", SPEED, 4);
    each("range/get", SPEED, 3);
    each("range/page", SPEED, 1000);
    each("range/sum", SPEED, 100);
    each("range/copy", ALLOCATED, 16_000);
    each("small/TreeMap/*/3", SPEED, 0.7);
    each("small/TreeMap/*/20", SPEED, 0.8);
    each("bytes/TreeMap,TreeSet/*/" + sizes(0, 4), EXTRA_BYTES, 64);
    each("bytes/TreeMap,TreeSet/*/" + sizes(5, 20), EXTRA_BYTES, -1);
  }

  private void sharing() {
    smallAndLarge("shared/get/Long", 1.8, 5);
    each("shared/seek", SPEED, 4);
    each("shared/write/Long/500000", SPEED, 1.5);
    each("shared/update", SPEED, 1.2);
    each("snapshot/write-and-sum", ALLOCATED, 4_000);
    // A third of the 33 microseconds that it took in 0.2.0.
    each("snapshot/write-and-sum", Reading.own(Measure.TIME), 11_000);
    each("snapshot/get-by-ref", SPEED.against(BTREE), 0.95);
  }

  private void text() {
    each("rewrite/escape", SPEED, 1);
    each("rewrite/escape-code-points", SPEED, 0.8);
    each("rewrite/escape", SPEED.against(GUAVA), 2.5);
    each("rewrite/escape", SPEED.against(COMMONS_TEXT), 20);
    each("rewrite/30-chars,30-words", SPEED, 4);
    each("rewrite/clean", SPEED, 1.2);
    each("rewrite/clean", Reading.excess(Measure.ALLOCATED), 0);
    each("rewrite/escape-unchanged,clean-unchanged", ALLOCATED, 0);
    each("scan/find-char,find-word,find-bytes", SPEED, 0.9);
    each("scan/count-words", SPEED, 1.5);
    each("scan/get-Str/ascii,mixed", SPEED, 1.3);
    each("scan/get-Str/ascii-warmed", SPEED, 1.1);
    each("scan/get-Utf8/ascii,mixed", SPEED, 1.5);
    each("scan/get-Str,get-Utf8", ALLOCATED, 0);
    each("scan/prices", SPEED, 2);
  }

  /** The single operations of each collection. */
  private void engines() {
    each("hash/hit/String", SPEED, 1);
    smallAndLarge("hash/miss/String", 1, 1.4);
    smallAndLarge("hash/build/String", 1, 4);
    smallAndLarge("hash/for-each/String", 2, 8);
    each("collide", SPEED, 0.5);
    smallAndLarge("tree/get/Long", 1.3, 4);
    smallAndLarge("tree/build/Long", 0.9, 3.5);
    smallAndLarge("tree/seek/Long", 2, 15);
    each("tree/get/String/500000", SPEED, 2.5);
    each("tree/get/comparator/500000", SPEED, 1.5);
    each("vec,lru,dlist", SPEED, 1);
    mean("heap/push,pop/int/1000", SPEED, 0.95);
    each("bits/contains", SPEED, 1);
    each("bits/churn", SPEED, 0.6);
    each("trie", SPEED, 3);
    each("vecmap", SPEED, 2);
    each("hash,tree,vec,ring,heap,trie,vecmap/hit,miss,get,pop,queue,for-each", ALLOCATED, 0);
    mean("memory/tree", RETAINED, 27);
    mean("memory/trie", MEMORY, 1);
    mean("memory/lru", MEMORY, 1);
  }

  private void smallAndLarge(String pattern, double small, double large) {
    each(pattern + "/1000", SPEED, small);
    each(pattern + "/500000", SPEED, large);
  }

  private void each(String pattern, Reading reading, double bound) {
    ids(pattern).forEach(id -> ALL.add(new Target(area, id, reading, bound)));
  }

  private void mean(String pattern, Reading reading, double bound) {
    ids(pattern);
    ALL.add(new Target(area, pattern, reading, bound));
  }

  /** Returns the rows of the default set that fit, of which there must be one. */
  private static List<String> ids(String pattern) {
    List<String> ids = DEFAULT_IDS.stream().filter(id -> Row.matches(id, pattern)).toList();
    if (ids.isEmpty()) {
      throw new IllegalArgumentException("the default set has no row for the target " + pattern);
    }
    return ids;
  }
}
