package dev.reform.bench.report;

import static dev.reform.bench.report.Reading.MEMORY;
import static dev.reform.bench.report.Reading.SPEED;
import static dev.reform.bench.suite.Contender.BTREE;
import static dev.reform.bench.suite.Contender.ECLIPSE;
import static dev.reform.bench.suite.Contender.FASTUTIL;
import static dev.reform.bench.suite.Contender.GUAVA;
import static dev.reform.bench.suite.Contender.HPPC;
import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Suite.LIBRARIES;
import static dev.reform.bench.suite.Suite.MAIN_JDK;
import static dev.reform.bench.suite.Suite.ROUTINES;
import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Measure;
import java.util.List;
import java.util.Map;

/** Which figures users are shown, and in what words. */
final class Page {
  private static final Reading ALLOCATED = Reading.own(Measure.ALLOCATED);

  private final Results results;

  /** The run that a figure is from unless its column names another JDK. */
  private final Run main;

  Page(Results results) {
    this.results = results;
    this.main = results.run(MAIN_JDK);
  }

  /** Returns the text of each marked region of the performance page. */
  Map<String, String> regions() {
    return Map.of(
        "programs", tables(programs(), small()),
        "operations", tables(operations()),
        "ranges", tables(ranges(), shared()),
        "numbers", tables(numbers()),
        "text", tables(text()),
        "memory", tables(memory()),
        "circumstances", circumstances());
  }

  /** Returns the README's table. */
  String headline() {
    return new Table("on JDK " + MAIN_JDK + ", the JDK's time or memory divided by ours")
        .column("speed", main, SPEED, "")
        .column("memory", main, MEMORY, "")
        .line("Five published libraries, with their imports swapped", LIBRARIES)
        .line("Eight everyday routines, with their imports swapped", ROUTINES)
        .line("Look up in a sorted map of 1,000, and of 500,000", "tree/get/Long")
        .line("The same in a concurrent one", "shared/get/Long")
        .line("Add up a range of 100,000 values", "range/sum")
        .line("Read and parse lines from a stream", "text/stations")
        .markdown();
  }

  private Table programs() {
    Table table = new Table("program");
    results.runs.forEach((jdk, run) -> table.column(on(jdk, "speed"), run, SPEED, ""));
    return table
        .column("memory", main, MEMORY, "")
        .line("Gson: parse and print Spring Boot's table of properties", "programs/gson")
        .line("commonmark: render D3's release notes", "programs/commonmark")
        .line("jsoup: parse those notes as HTML, select the links", "programs/jsoup")
        .line("SnakeYAML: load ua-parser's rules", "programs/snakeyaml")
        .line("JGraphT: cycles and paths among Guava's classes", "programs/jgrapht")
        .line("Group words into lists", "programs/group")
        .line("Count pairs of words in a map of small maps", "programs/counts")
        .line("Fill and read 100,000 consecutive ids", "programs/ids")
        .line("Keep a table of 100 requests in flight", "programs/in-flight")
        .line("Search a grid of records, breadth first", "programs/grid")
        .line("Cache words in a LinkedHashMap", "programs/lru")
        .line("Fill and read a TreeMap of small TreeSets", "programs/sorted-sets")
        .line("Find the 100 commonest words", "programs/top-k")
        .line("*Controls, with java.util on both sides*", "control");
  }

  private Table small() {
    Table table =
        new Table("make, fill, read and loop over a drop-in")
            .column("speed, 3 items", main, SPEED, "/3")
            .column("speed, 20", main, SPEED, "/20")
            .column("memory, empty", main, MEMORY, "/0")
            .column("memory, 3", main, MEMORY, "/3")
            .column("memory, 20", main, MEMORY, "/20");
    for (String type : List.of("ArrayList", "HashMap", "TreeMap")) {
      table.line(type, "small,bytes/" + type + "/String");
    }
    return table.line("TreeMap, with other maps in use", "small/TreeMap/String-warmed");
  }

  private Table operations() {
    Table table =
        new Table("")
            .column("1,000 items: java.util", main, SPEED, "/1000")
            .fastestLibrary("fastest library", main, "/1000")
            .column("500,000: java.util", main, SPEED, "/500000")
            .fastestLibrary("fastest library", main, "/500000");
    results
        .runs
        .tailMap(MAIN_JDK + 1)
        .forEach((jdk, run) -> table.column(on(jdk, "500,000: java.util"), run, SPEED, "/500000"));
    return table
        .line("DenseHashMap: look up a String", "hash/hit/String-warmed")
        .line("look up a Long", "hash/hit/Long-warmed")
        .line("look up a record", "hash/hit/Event-warmed")
        .line("look up an absent String", "hash/miss/String-warmed")
        .line("build", "hash/build/String-warmed")
        .line("remove one key and insert another", "hash/churn/String-warmed")
        .line("loop", "hash/for-each/String-warmed")
        .line("loop, with the nodes side by side", "hash/for-each/String-copied")
        .line("BTreeMap: look up a Long", "tree/get/Long")
        .line("look up a String", "tree/get/String")
        .line("build", "tree/build/Long")
        .line("read a range of 100", "tree/seek/Long")
        .line("the same, with the nodes side by side", "tree/seek/Long-copied")
        .line("IntervalMap: look up", "interval/get/Long")
        .line("IntervalSet: insert", "interval/insert/Long")
        .line("IntervalTree: find overlaps, against unboxed ints", "interval/overlapping/int")
        .line("Vec: push", "vec/push/int")
        .line("read by index", "vec/get/int")
        .line("RingBuf as a queue", "ring/queue/int")
        .line("BinaryHeap: push", "heap/push/int")
        .line("pop", "heap/pop/int")
        .line("LruCache, with half of the keys missing", "lru/mixed/String")
        .line("BitvSet: remove and insert", "bits/churn/int");
  }

  private Table ranges() {
    return new Table("BTreeMap, beside TreeMap")
        .column("speed", main, SPEED, "")
        .column("bytes allocated", main, ALLOCATED, "")
        .column("speed beside the owner", main, SPEED.against(BTREE), "")
        .line("Slide a window of 50,000 time stamps", "range/window/*/50000")
        .dropInLine("Keep an order book of 100 prices in the drop-in", "range/order-book")
        .line("Find the `floor` among 300,000", "range/floor")
        .line("Read page 5,000 by `skip`", "range/page")
        .line("Add up 100,000 values by a `Summary`", "range/sum")
        .line("Write one of a million entries, and add up a third", "snapshot/write-and-sum")
        .line("Add up a third of a fresh copy of a million", "snapshot/sum-of-copy")
        .line("Find 3 changes between two copies of a million", "snapshot/diff")
        .line("Look up among 1,000 through `asRef()`", "snapshot/get-by-ref");
  }

  private Table shared() {
    return new Table("ConcurrentBTreeMap, beside ConcurrentSkipListMap")
        .column("1,000 entries", main, SPEED, "/1000")
        .column("500,000", main, SPEED, "/500000")
        .line("Look up a Long", "shared/get/Long")
        .line("Read a range of 100", "shared/seek/Long")
        .line("The same, while another thread writes", "shared/seek-beside-writer/Long")
        .line("A single write", "shared/write/Long")
        .line("The same, by two threads at once", "shared/two-writers/Long")
        .line("Writes in updates of 100", "shared/update/Long");
  }

  private Table numbers() {
    Table table =
        new Table("")
            .column("fastutil", main, SPEED.against(FASTUTIL), "")
            .column("Eclipse", main, SPEED.against(ECLIPSE), "")
            .column("HPPC", main, SPEED.against(HPPC), "")
            .column("java.util", main, SPEED, "");
    results
        .runs
        .tailMap(MAIN_JDK + 1)
        .forEach(
            (jdk, run) ->
                table
                    .column(on(jdk, "fastutil"), run, SPEED.against(FASTUTIL), "")
                    .column(on(jdk, "java.util"), run, SPEED, ""));
    atBothSizes(table, "LongLongMap: look up among", "unboxed/hit/Long");
    atBothSizes(table, "look up consecutive ids among", "unboxed/hit/dense");
    atBothSizes(table, "look up absent keys among", "unboxed/miss/Long");
    atBothSizes(table, "build", "unboxed/build/Long");
    atBothSizes(table, "count by `add` among", "unboxed/add/Long");
    table.line("LongMap: keep 100 requests in flight", "unboxed/in-flight");
    atBothSizes(table, "LongVec: push", "numbers/push/Long");
    atBothSizes(table, "read by index among", "numbers/get/Long");
    atBothSizes(table, "sum", "numbers/sum/Long");
    atBothSizes(table, "sort", "numbers/sort/Long");
    return table.line("Counter: count the words of a book", "counter/words");
  }

  private static void atBothSizes(Table table, String title, String rows) {
    table.line(title + " 1,000", rows + "/1000").line("… a million", rows + "/1000000");
  }

  private Table text() {
    return new Table("for each line, word or item")
        .column("the JDK", main, SPEED, "")
        .fastestLibrary("fastest library", main, "")
        .column("bytes allocated", main, ALLOCATED, "")
        .column("by the JDK", main, ALLOCATED.of(JAVA_UTIL), "")
        .line("Read `station;12.3` from a stream into a map", "text/stations")
        .line("Fail to parse a number", "text/failed-parse")
        .line("Escape for HTML by a Replacer", "rewrite/escape/ascii")
        .line("The same, with accents and CJK", "rewrite/escape/mixed")
        .line("Pass clean text through a Replacer into a builder", "text/escape-clean")
        .line("Replace 30 words at once", "rewrite/30-words/ascii")
        .line("Count words, whatever their case", "scan/count-words/ascii")
        .line("The same, with accents and CJK", "scan/count-words/mixed")
        .line("Look up by a Str", "scan/get-Str/ascii-warmed")
        .line("Look up by a Utf8", "scan/get-Utf8/ascii-warmed")
        .line("Filter, map and `toList` over 10 items", "pipeline/*/*/10")
        .line("The same over 10,000", "pipeline/*/*/10000");
  }

  private Table memory() {
    Reading bytes = Reading.own(Measure.RETAINED);
    return new Table("bytes an entry")
        .column("ours", main, bytes, "")
        .column("java.util", main, bytes.of(JAVA_UTIL), "")
        .column("fastutil", main, bytes.of(FASTUTIL), "")
        .column("Eclipse", main, bytes.of(ECLIPSE), "")
        .column("HPPC", main, bytes.of(HPPC), "")
        .column("Guava", main, bytes.of(GUAVA), "")
        .line("DenseHashMap, without its keys and values", "memory/hash")
        .line("BTreeMap, likewise", "memory/tree")
        .line("LongLongMap of a million", "unboxed-memory/*/*/1000000")
        .line("IntervalMap of 500,000", "interval-memory/*/*/500000");
  }

  private String circumstances() {
    return results.runs.entrySet().stream()
        .map(
            it ->
                "- JDK %d: %s.\n"
                    .formatted(it.getKey(), String.join("; ", it.getValue().notes.values())))
        .collect(joining());
  }

  private static String tables(Table... tables) {
    return List.of(tables).stream().map(Table::markdown).collect(joining("\n"));
  }

  private static String on(int jdk, String title) {
    return jdk == MAIN_JDK ? title : title + ", JDK " + jdk;
  }
}
