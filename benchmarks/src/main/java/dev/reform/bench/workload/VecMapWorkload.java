package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.key;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.ints.VecMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.function.BiConsumer;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** VecMap beside hash maps of ints. HashMap is given boxes ready made. */
public final class VecMapWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    long[] probes = input.unboxedHits();
    return switch (contender) {
      case REFORM -> {
        VecMap<Integer> map = new VecMap<>();
        fill(input, map::insert);
        yield steps(probes.length, i -> map.get((int) probes[i]).unwrapOr(MISSING));
      }
      case ECLIPSE -> {
        IntObjectHashMap<Integer> map = new IntObjectHashMap<>();
        fill(input, map::put);
        yield steps(probes.length, i -> orMissing(map.get((int) probes[i])));
      }
      case FASTUTIL -> {
        Int2ObjectOpenHashMap<Integer> map = new Int2ObjectOpenHashMap<>();
        fill(input, (key, value) -> map.put(key.intValue(), value));
        yield steps(probes.length, i -> orMissing(map.get((int) probes[i])));
      }
      case JAVA_UTIL -> Maps.get(Maps.fill(new HashMap<>(), input), input.hits());
      default -> throw row.unsupported(contender);
    };
  }

  private static void fill(Input input, BiConsumer<Integer, Integer> insert) {
    Object[] keys = input.keys();
    for (int i = 0; i < keys.length; i++) {
      insert.accept((Integer) keys[i], value(i));
    }
  }
}
