package dev.reform.frameworks;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.reform.collections.hash.Counter;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntIntMap;
import dev.reform.collections.unboxed.IntMap;
import dev.reform.collections.unboxed.IntSet;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.DoubleOption;
import dev.reform.core.IntOption;
import dev.reform.core.LongOption;
import dev.reform.frameworks.Sample.Point;
import java.util.List;

/** The samples of the unboxed types. A set or map has one key, since its order is not promised. */
final class NumberSamples {
  private NumberSamples() {}

  static List<Sample> values() {
    Counter<String> counter = new Counter<>();
    counter.add("z", 1L << 40);
    counter.add("a");
    return List.of(
        Sample.of(
            "IntVec",
            IntVec.of(-1, 0, Integer.MIN_VALUE),
            "[-1,0,-2147483648]",
            new TypeReference<IntVec>() {}),
        Sample.of(
            "LongVec",
            LongVec.of(0, Long.MAX_VALUE),
            "[0,9223372036854775807]",
            new TypeReference<LongVec>() {}),
        Sample.of(
            "DoubleVec", DoubleVec.of(-0.0, 1.5), "[-0.0,1.5]", new TypeReference<DoubleVec>() {}),
        Sample.of("IntSet", IntSet.of(0), "[0]", new TypeReference<IntSet>() {}),
        Sample.of(
            "LongSet",
            LongSet.of(Long.MIN_VALUE),
            "[-9223372036854775808]",
            new TypeReference<LongSet>() {}),
        Sample.of(
            "IntMap",
            IntMap.of(-1, Point.at(1)),
            "{'-1':{'x':1}}",
            new TypeReference<IntMap<Point>>() {}),
        Sample.of(
            "LongMap",
            LongMap.<Point>of(1L << 40, null),
            "{'1099511627776':null}",
            new TypeReference<LongMap<Point>>() {}),
        Sample.of("IntIntMap", IntIntMap.of(0, -1), "{'0':-1}", new TypeReference<IntIntMap>() {}),
        Sample.of(
            "LongLongMap", LongLongMap.of(-1, 0), "{'-1':0}", new TypeReference<LongLongMap>() {}),
        Sample.of(
            "Counter",
            counter,
            "{'z':1099511627776,'a':1}",
            new TypeReference<Counter<String>>() {}),
        Sample.of("IntOption", IntOption.some(0), "0", new TypeReference<IntOption>() {}),
        Sample.of("LongOption", LongOption.some(-1), "-1", new TypeReference<LongOption>() {}),
        Sample.of(
            "DoubleOption", DoubleOption.some(1.5), "1.5", new TypeReference<DoubleOption>() {}),
        Sample.of(
            "LongOption.none", LongOption.none(), "null", new TypeReference<LongOption>() {}));
  }
}
