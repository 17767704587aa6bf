package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.steps;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.ints.BitvSet;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Bitv and BitvSet beside BitSet, with half the bits set at random. Whole-set operations count one
 * operation for each 64 bits.
 */
public final class BitsWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    int size = input.size();
    long[] at = input.unboxedHits();
    BitSet bits = random(size, 1);
    BitSet other = random(size, 2);
    if (contender != Contender.REFORM) {
      return bitSet(row, bits, other, at);
    }
    return switch (row.operation()) {
      case "get", "set", "xor", "count" -> bitv(row, toBitv(bits, size), toBitv(other, size), at);
      default -> bitvSet(row, toSet(bits), toSet(other), at);
    };
  }

  private static Batch bitv(Row row, Bitv bits, Bitv other, long[] at) {
    int words = row.size() / Long.SIZE;
    return switch (row.operation()) {
      case "get" -> steps(at.length, i -> bits.get((int) at[i]).unwrapOr(false) ? 1 : 0);
      case "set" ->
          steps(
              at.length,
              i -> {
                bits.set((int) at[i], (i & 1) == 0);
                return i;
              });
      case "xor" ->
          passes(
              words,
              () -> {
                bits.xor(other);
                return bits.at(0) ? 1 : 0;
              });
      case "count" -> passes(words, bits::countOnes);
      default -> throw row.unsupported(Contender.REFORM);
    };
  }

  private static Batch bitvSet(Row row, BitvSet set, BitvSet other, long[] at) {
    return switch (row.operation()) {
      case "contains" -> steps(at.length, i -> set.contains((int) at[i]) ? 1 : 0);
      case "churn" ->
          steps(
              at.length,
              i -> {
                set.remove((int) at[i]);
                set.insert((int) at[at.length - 1 - i]);
                return i;
              });
      case "union" ->
          passes(
              row.size() / Long.SIZE,
              () -> {
                set.unionWith(other);
                return set.contains(0) ? 1 : 0;
              });
      case "for-each" -> passes(set.len(), () -> Loops.sum(set));
      default -> throw row.unsupported(Contender.REFORM);
    };
  }

  private static Batch bitSet(Row row, BitSet bits, BitSet other, long[] at) {
    int words = row.size() / Long.SIZE;
    return switch (row.operation()) {
      case "get", "contains" -> steps(at.length, i -> bits.get((int) at[i]) ? 1 : 0);
      case "set" ->
          steps(
              at.length,
              i -> {
                bits.set((int) at[i], (i & 1) == 0);
                return i;
              });
      case "churn" ->
          steps(
              at.length,
              i -> {
                bits.clear((int) at[i]);
                bits.set((int) at[at.length - 1 - i]);
                return i;
              });
      case "xor" ->
          passes(
              words,
              () -> {
                bits.xor(other);
                return bits.get(0) ? 1 : 0;
              });
      case "union" ->
          passes(
              words,
              () -> {
                bits.or(other);
                return bits.get(0) ? 1 : 0;
              });
      case "count" -> passes(words, bits::cardinality);
      case "for-each" -> passes(bits.cardinality(), () -> sum(bits));
      default -> throw row.unsupported(Contender.JAVA_UTIL);
    };
  }

  private static long sum(BitSet bits) {
    long sum = 0;
    for (int i = bits.nextSetBit(0); i >= 0; i = bits.nextSetBit(i + 1)) {
      sum += i;
    }
    return sum;
  }

  private static BitSet random(int size, long seed) {
    long[] words = new SplittableRandom(seed).longs(size / Long.SIZE + 1).toArray();
    return BitSet.valueOf(words).get(0, size);
  }

  private static Bitv toBitv(BitSet bits, int size) {
    Bitv copy = new Bitv();
    for (int i = 0; i < size; i++) {
      copy.push(bits.get(i));
    }
    return copy;
  }

  private static BitvSet toSet(BitSet bits) {
    BitvSet copy = new BitvSet();
    bits.stream().forEach(copy::insert);
    return copy;
  }
}
