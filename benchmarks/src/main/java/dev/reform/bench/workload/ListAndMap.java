package dev.reform.bench.workload;

import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import java.util.List;
import java.util.Map;

/** A program that uses one list and one map, whose loaded classes are counted. */
public final class ListAndMap {
  private ListAndMap() {}

  /** Prints a number. */
  public static void main(String[] args) {
    List<String> words = new ArrayList<>();
    for (String word :
        "one list and one map are all that this small program ever uses".split(" ", -1)) {
      words.add(word);
    }
    Map<String, Integer> lengths = new HashMap<>();
    for (String word : words) {
      lengths.put(word, word.length());
    }
    int sum = lengths.get(words.get(0)) == null ? 0 : 1;
    for (String word : lengths.keySet()) {
      sum += word.length();
    }
    for (Map.Entry<String, Integer> entry : lengths.entrySet()) {
      sum += entry.getValue();
    }
    System.out.println(sum);
  }
}
