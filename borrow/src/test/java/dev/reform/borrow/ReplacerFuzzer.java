package dev.reform.borrow;

import java.util.HashMap;
import java.util.Map;

/** A Jazzer target that holds Replacer against a naive model. */
public final class ReplacerFuzzer {
  /** Few letters, so that targets overlap; š shares its low byte with a. A bar ends a field. */
  private static final String ALPHABET = "aabbcš😀||";

  private ReplacerFuzzer() {}

  /** Reads the input as a text and then targets, of which every fourth replaces itself. */
  public static void fuzzerTestOneInput(byte[] input) {
    StringBuilder all = new StringBuilder();
    for (byte next : input) {
      all.append(ALPHABET.charAt((next & 0xFF) % ALPHABET.length()));
    }
    String[] fields = all.toString().split("\\|", -1);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 1; i < fields.length; i++) {
      pairs.put(fields[i], i % 4 == 0 ? fields[i] : "a" + i);
    }
    pairs.remove("");
    Agreement.asReplacer(fields[0], pairs);
    Agreement.asReplacer(String.join("", fields), pairs);
  }
}
