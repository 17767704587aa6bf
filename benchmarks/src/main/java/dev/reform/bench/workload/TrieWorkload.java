package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.LongAVLTreeSet;

/**
 * TrieMap and TrieSet beside other sorted collections. Those that box are given boxes ready made.
 */
public final class TrieWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    if (row.operation().equals("contains")) {
      return contains(row, contender, input);
    }
    return switch (contender) {
      case REFORM -> trie(row, input);
      case FASTUTIL -> fastutil(row, input);
      case BTREE -> new TreeWorkload().prepare(row, Contender.REFORM, input);
      default -> new TreeWorkload().prepare(row, contender, input);
    };
  }

  private static Batch trie(Row row, Input input) {
    int size = input.size();
    if (row.operation().equals("build")) {
      long[] keys = Input.unbox(input.builds());
      return rounds(size, keys.length, from -> keep(trie(keys, from, size), size));
    }
    TrieMap<Integer> map = trie(Input.unbox(input.keys()), 0, size);
    long[] probes = input.unboxedHits();
    return steps(probes.length, i -> map.get(probes[i]).unwrapOr(MISSING));
  }

  private static Batch fastutil(Row row, Input input) {
    int size = input.size();
    if (row.operation().equals("build")) {
      long[] keys = Input.unbox(input.builds());
      return rounds(size, keys.length, from -> keep(avlTree(keys, from, size), size));
    }
    Long2ObjectAVLTreeMap<Integer> map = avlTree(Input.unbox(input.keys()), 0, size);
    long[] probes = input.unboxedHits();
    return steps(probes.length, i -> orMissing(map.get(probes[i])));
  }

  /** Returns a trie of {@code size} keys, starting at {@code keys[from]}. */
  static TrieMap<Integer> trie(long[] keys, int from, int size) {
    TrieMap<Integer> map = new TrieMap<>();
    for (int i = 0; i < size; i++) {
      map.insert(keys[from + i], value(i));
    }
    return map;
  }

  /** Returns fastutil's tree of {@code size} keys, starting at {@code keys[from]}. */
  static Long2ObjectAVLTreeMap<Integer> avlTree(long[] keys, int from, int size) {
    Long2ObjectAVLTreeMap<Integer> map = new Long2ObjectAVLTreeMap<>();
    for (int i = 0; i < size; i++) {
      map.put(keys[from + i], value(i));
    }
    return map;
  }

  private static Batch contains(Row row, Contender contender, Input input) {
    return switch (contender) {
      case REFORM -> {
        TrieSet set = new TrieSet();
        yield Sets.containsUnboxed(input, set::insert, set::contains);
      }
      case FASTUTIL -> {
        LongAVLTreeSet set = new LongAVLTreeSet();
        yield Sets.containsUnboxed(input, set::add, set::contains);
      }
      case BTREE -> TreeWorkload.contains(row, Contender.REFORM, input);
      default -> TreeWorkload.contains(row, contender, input);
    };
  }
}
