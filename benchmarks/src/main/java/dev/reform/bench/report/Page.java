package dev.reform.bench.report;

import static dev.reform.bench.report.Reading.MEMORY;
import static dev.reform.bench.report.Reading.SPEED;
import static dev.reform.bench.suite.Contender.BTREE;
import static dev.reform.bench.suite.Contender.COMMONS_TEXT;
import static dev.reform.bench.suite.Contender.ECLIPSE;
import static dev.reform.bench.suite.Contender.FASTUTIL;
import static dev.reform.bench.suite.Contender.GUAVA;
import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Suite.LIBRARIES;
import static dev.reform.bench.suite.Suite.ROUTINES;
import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Measure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which figures users are shown, and in what words. */
final class Page {
  private final Results results;

  /** The oldest JDK that was measured, which a figure is for unless its column names another. */
  private final int firstJdk;

  private final Run first;

  Page(Results results) {
    this.results = results;
    this.firstJdk = results.runs.firstKey();
    this.first = results.run(firstJdk);
  }

  /** Returns the text of each marked region of the performance page. */
  Map<String, String> regions() {
    return Map.ofEntries(
        entry("programs", programs().markdown()),
        entry("small", small().markdown()),
        entry("hash", hash().markdown()),
        entry("tree", tree().markdown()),
        entry("ranges", ranges().markdown()),
        entry("shared", shared().markdown()),
        entry("snapshots", snapshots().markdown()),
        entry("text", text().markdown()),
        entry("others", others().markdown()),
        entry("memory", memory().markdown()),
        entry("peers", peers().markdown()),
        entry("control", control().markdown()),
        entry("circumstances", circumstances()));
  }

  /** Returns the README's table. */
  String headline() {
    return new Table("JDK " + firstJdk + ", the JDK's figure divided by ours")
        .column("speed", first, SPEED, "")
        .column("memory", first, MEMORY, "")
        .line("Imports swapped: five published libraries, mean", LIBRARIES)
        .line("Imports swapped: eight everyday routines, mean", ROUTINES)
        .line("Sorted map: a sliding window of time stamps", "range/window")
        .line("Sorted map: `floor` among 300,000 keys", "range/floor,floor-reversed")
        .line("Text: escape each line for HTML", "rewrite/escape")
        .line("Text: count words, whatever their case", "scan/count-words")
        .markdown();
  }

  /** Returns the title and the figure of each bar of the chart. */
  Map<String, Double> chart() {
    Map<String, String> bars = new LinkedHashMap<>();
    bars.put("Five libraries, imports swapped", LIBRARIES);
    bars.put("Eight routines, imports swapped", ROUTINES);
    bars.put("ArrayList of 3: its whole life", "small/ArrayList/*/3");
    bars.put("HashMap of 3: its whole life", "small/HashMap/*/3");
    bars.put("Hash map of 1,000: look up", "hash/hit/String/1000");
    bars.put("Hash map of 500,000: look up", "hash/hit/String/500000");
    bars.put("Hash map of 500,000: build", "hash/build/String/500000");
    bars.put("Sorted map of 1,000: look up", "tree/get/Long/1000");
    bars.put("Sorted map of 500,000: look up", "tree/get/Long/500000");
    bars.put("Sorted map: sliding window", "range/window");
    bars.put("Text: escape for HTML", "rewrite/escape");
    bars.put("Text: parse prices from bytes", "scan/prices");
    Map<String, Double> figures = new LinkedHashMap<>();
    bars.forEach((title, rows) -> SPEED.in(first, rows).ifPresent(it -> figures.put(title, it)));
    return figures;
  }

  private Table programs() {
    return onEachJdk("program")
        .column("memory", first, MEMORY, "")
        .line("Gson: parse and print Spring Boot's table of properties", "programs/gson")
        .line("commonmark: render D3's release notes", "programs/commonmark")
        .line("jsoup: parse those notes as HTML, select the links", "programs/jsoup")
        .line("SnakeYAML: load ua-parser's rules", "programs/snakeyaml")
        .line("JGraphT: cycles and paths among Guava's classes", "programs/jgrapht")
        .line("*The five libraries, mean*", LIBRARIES)
        .line("Group words into lists", "programs/group")
        .line("Count pairs of words in a map of small maps", "programs/counts")
        .line("Fill and read 100,000 consecutive ids", "programs/ids")
        .line("Keep a table of 100 requests in flight", "programs/in-flight")
        .line("Search a grid of records, breadth first", "programs/grid")
        .line("Cache words in a LinkedHashMap", "programs/lru")
        .line("Fill and read a TreeMap of small TreeSets", "programs/sorted-sets")
        .line("Find the 100 commonest words", "programs/top-k")
        .line("*The eight routines, mean*", ROUTINES);
  }

  private Table small() {
    Table table = new Table("drop-in");
    results.runs.forEach(
        (jdk, run) ->
            table
                .column(on(jdk, "speed, 3 items"), run, SPEED, "/3")
                .column(on(jdk, "speed, 20"), run, SPEED, "/20"));
    table.column("memory, 3", first, MEMORY, "/3").column("memory, 20", first, MEMORY, "/20");
    for (String type : List.of("ArrayList", "HashMap", "HashSet", "TreeMap")) {
      table.line(type, "small,bytes/" + type + "/String");
    }
    return table.line("TreeMap, with other maps in use", "small/TreeMap/String-warmed");
  }

  private Table hash() {
    return bySize("DenseHashMap")
        .line("Look up a String", "hash/hit/String")
        .line("Look up an absent String", "hash/miss/String")
        .line("Look up a Long", "hash/hit/Long")
        .line("Build", "hash/build/String")
        .line("Remove one key and insert another", "hash/churn/String")
        .line("Loop", "hash/for-each/String")
        .line("Loop, with java.util's nodes side by side", "hash/for-each/String-copied")
        .dropInLine("The drop-in HashMap: look up a String", "hash/hit/String")
        .dropInLine("The drop-in HashMap: build", "hash/build/String");
  }

  private Table tree() {
    return bySize("BTreeMap")
        .line("Look up a Long", "tree/get/Long")
        .line("Look up a String", "tree/get/String")
        .line("Look up under a plain comparator", "tree/get/comparator")
        .line("Build", "tree/build/Long")
        .line("Read a range of 100", "tree/seek/Long")
        .line("The same, with java.util's nodes side by side", "tree/seek/Long-copied");
  }

  private Table ranges() {
    return onEachJdk("job")
        .line("Slide a window of 100 time stamps", "range/window/*/100")
        .line("Slide a window of 50,000", "range/window/*/50000")
        .dropInLine("Keep an order book of 100 prices in the drop-in TreeMap", "range/order-book")
        .line("`floor` among 300,000, in natural or reverse order", "range/floor,floor-reversed")
        .line("Look up a record among 500,000, under an `Order`", "range/get")
        .line("Read page 5,000 by `skip`", "range/page")
        .line("Add up 100,000 values by a `Summary`", "range/sum")
        .line("Copy 500,000 entries, and write once", "range/copy");
  }

  private Table shared() {
    return bySize("ConcurrentBTreeMap, beside ConcurrentSkipListMap")
        .line("Look up a Long", "shared/get/Long")
        .line("Read a range of 100", "shared/seek/Long")
        .line("The same, while another thread writes", "shared/seek-beside-writer/Long")
        .line("A single write", "shared/write/Long")
        .line("The same, by two threads at once", "shared/two-writers/Long")
        .line("Writes in updates of 100", "shared/update/Long");
  }

  private Table snapshots() {
    return onEachJdk("BTreeMap, beside TreeMap")
        .column("speed beside the owner", first, SPEED.against(BTREE), "")
        .column("nanoseconds", first, Reading.own(Measure.TIME), "")
        .column("bytes allocated", first, Reading.own(Measure.ALLOCATED), "")
        .line("Write one of a million entries, and add up a third", "snapshot/write-and-sum")
        .line("Add up a third of a fresh copy of a million", "snapshot/sum-of-copy")
        .line("Find 3 changes between two copies of a million", "snapshot/diff")
        .line("Look up among 1,000 through `asRef()`", "snapshot/get-by-ref");
  }

  private Table others() {
    return onEachJdk("collection (beside)")
        .line("Vec (ArrayList): push, get, pop and loop, mean", "vec/*/*/1000")
        .line("RingBuf (ArrayDeque) as a queue", "ring/queue/*/1000")
        .line("DList (LinkedList) as a queue", "dlist/queue/*/1000")
        .line("BinaryHeap (PriorityQueue): push and pop, mean", "heap/*/*/1000")
        .line("LruCache (LinkedHashMap), half of the keys missing", "lru/mixed/*/1000")
        .line("VecMap (HashMap): look up", "vecmap/get/*/1000")
        .line("TrieMap (TreeMap) of 500,000: look up", "trie/get/Long/500000")
        .line("BitvSet (BitSet) of 500,000: look up", "bits/contains/*/500000")
        .line("BitvSet: remove and insert", "bits/churn/*/500000");
  }

  private Table text() {
    Table table = new Table("for each line or word");
    results.runs.forEach(
        (jdk, run) ->
            table
                .column(on(jdk, "ASCII"), run, SPEED, "/ascii")
                .column(on(jdk, "accents and CJK"), run, SPEED, "/mixed"));
    return table
        .line("Escape for HTML by a Replacer", "rewrite/escape")
        .line("Escape by `replaceCodePoints`", "rewrite/escape-code-points")
        .line("Replace 30 chars at once", "rewrite/30-chars")
        .line("Replace 30 words at once", "rewrite/30-words")
        .line("Trim, replace and lower-case", "rewrite/clean")
        .line("Find a char", "scan/find-char")
        .line("Find a word in a slice of a String", "scan/find-word")
        .line("Find a word in bytes", "scan/find-bytes")
        .line("Count words, whatever their case", "scan/count-words")
        .line("Look up by a Str", "scan/get-Str")
        .line("Look up by a Utf8", "scan/get-Utf8")
        .line("Parse prices from bytes", "scan/prices");
  }

  private Table memory() {
    Reading bytes = Reading.own(Measure.RETAINED);
    return new Table("bytes an entry")
        .column("ours", first, bytes, "")
        .column("java.util", first, bytes.of(JAVA_UTIL), "")
        .column("Eclipse Collections", first, bytes.of(ECLIPSE), "")
        .column("fastutil", first, bytes.of(FASTUTIL), "")
        .line("DenseHashMap", "memory/hash")
        .line("BTreeMap", "memory/tree")
        .line("LruCache", "memory/lru")
        .line("TrieMap, counting the keys, which it does not box", "memory/trie/Long");
  }

  private Table peers() {
    return new Table("mean of the rows that both run")
        .column("Eclipse Collections", first, SPEED.against(ECLIPSE), "")
        .column("fastutil", first, SPEED.against(FASTUTIL), "")
        .column("Guava", first, SPEED.against(GUAVA), "")
        .column("Commons Text", first, SPEED.against(COMMONS_TEXT), "")
        .line("DenseHashMap", "hash")
        .line("BTreeMap", "tree")
        .line("Vec, RingBuf and BinaryHeap", "vec,ring,heap")
        .line("Replacer", "rewrite/escape");
  }

  private Table control() {
    return onEachJdk("java.util on both sides")
        .line("commonmark", "control/commonmark")
        .line("Look up a String", "control/hit");
  }

  private String circumstances() {
    return results.runs.entrySet().stream()
        .map(
            it ->
                "- JDK "
                    + it.getKey()
                    + ": "
                    + String.join("; ", it.getValue().notes.values())
                    + ".\n")
        .collect(joining());
  }

  private Table onEachJdk(String corner) {
    Table table = new Table(corner);
    results.runs.forEach((jdk, run) -> table.column(on(jdk, "speed"), run, SPEED, ""));
    return table;
  }

  private Table bySize(String corner) {
    Table table = new Table(corner);
    results.runs.forEach(
        (jdk, run) ->
            table
                .column(on(jdk, "1,000 entries"), run, SPEED, "/1000")
                .column(on(jdk, "500,000"), run, SPEED, "/500000"));
    return table;
  }

  private String on(int jdk, String title) {
    return jdk == firstJdk ? title : title + ", JDK " + jdk;
  }
}
