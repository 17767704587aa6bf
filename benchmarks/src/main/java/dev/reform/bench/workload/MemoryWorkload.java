package dev.reform.bench.workload;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Specimen;
import dev.reform.bench.suite.Workload;

/** The large collections that the other workloads build, to be weighed for each entry. */
public final class MemoryWorkload implements Workload {
  @Override
  public Specimen specimen(Row row, Contender contender, Input input) {
    return new Specimen(() -> build(row, contender, input), input.size());
  }

  private static Object build(Row row, Contender contender, Input input) {
    boolean ours = contender == Contender.REFORM;
    return switch (row.operation()) {
      case "hash" ->
          ours
              ? HashWorkload.fill(input.keys(), 0, input.size())
              : Maps.fill(HashWorkload.emptyPeer(contender), input);
      case "tree" -> tree(row, contender, input);
      case "lru" -> ours ? LruWorkload.ours(input) : LruWorkload.peer(input);
      // A trie holds its keys unboxed, so the others are given boxes of their own, which count.
      case "trie" -> trie(row, contender, new Input(row.keys(), row.size(), ""));
      default -> throw row.unsupported(contender);
    };
  }

  private static Object tree(Row row, Contender contender, Input input) {
    return contender == Contender.REFORM
        ? TreeWorkload.fill(row.keys(), input.keys(), 0, input.size())
        : Maps.fill(TreeWorkload.emptyPeer(contender, row.keys()), input);
  }

  private static Object trie(Row row, Contender contender, Input input) {
    return switch (contender) {
      case REFORM -> TrieWorkload.trie(Input.unbox(input.keys()), 0, input.size());
      case FASTUTIL -> TrieWorkload.avlTree(Input.unbox(input.keys()), 0, input.size());
      case BTREE -> tree(row, Contender.REFORM, input);
      default -> tree(row, contender, input);
    };
  }
}
