package dev.reform.frameworks;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.frameworks.Sample.Point;
import java.util.List;

/** The samples of the package {@code interval}. */
final class IntervalSamples {
  private static final Interval<Long> LOW = Interval.closedOpen(1L, 5L);
  private static final Interval<Long> HIGH = Interval.above(7L);
  private static final String LOW_JSON = "{'lower':{'included':1},'upper':{'excluded':5}}";
  private static final String HIGH_JSON = "{'lower':{'excluded':7},'upper':{}}";

  private IntervalSamples() {}

  static List<Sample> values() {
    return List.of(
        Sample.of("Interval", LOW, LOW_JSON, new TypeReference<Interval<Long>>() {}),
        Sample.of(
            "Interval of text",
            Interval.atMost("a"),
            "{'lower':{},'upper':{'included':'a'}}",
            new TypeReference<Interval<String>>() {}),
        Sample.of(
            "IntervalSet",
            IntervalSet.of(HIGH, LOW),
            "[" + LOW_JSON + "," + HIGH_JSON + "]",
            new TypeReference<IntervalSet<Long>>() {}),
        Sample.of(
            "IntervalMap",
            IntervalMap.of(LOW, Point.at(1), HIGH, null),
            "[" + entry(LOW_JSON, "{'x':1}") + "," + entry(HIGH_JSON, "null") + "]",
            new TypeReference<IntervalMap<Long, Point>>() {}),
        Sample.of(
            "IntervalTree",
            IntervalTree.of(LOW, 2L, LOW, 1L),
            "[" + entry(LOW_JSON, "2") + "," + entry(LOW_JSON, "1") + "]",
            new TypeReference<IntervalTree<Long, Long>>() {}));
  }

  /** Only Kryo reads these back as views. */
  static List<Sample> views() {
    return List.of(
        new Sample("IntervalSet.asSet", IntervalSet.of(LOW).asSet(), Object.class, null),
        new Sample("IntervalMap.asMap", IntervalMap.of(LOW, "a").asMap(), Object.class, null),
        new Sample(
            "IntervalTree.asCollection",
            IntervalTree.of(LOW, "a", LOW, "a").asCollection(),
            Object.class,
            null));
  }

  private static String entry(String interval, String value) {
    return "{'interval':" + interval + ",'value':" + value + "}";
  }
}
