package dev.reform.collections.conformance;

import static dev.reform.collections.conformance.Contents.added;
import static dev.reform.collections.conformance.Contents.put;
import static dev.reform.collections.conformance.Domain.LONGS;
import static dev.reform.collections.conformance.Domain.SMALL_INTS;
import static java.util.Comparator.naturalOrder;

import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Testlib needs five distinct elements, so Bitv is left to {@link SequenceRandomTest}. */
class IntsTestlibTest {
  @Test
  @Tag("exhaustive")
  void vecMap() {
    Testlib.navigableMap(
        "VecMap.asMap",
        SMALL_INTS,
        naturalOrder(),
        entries -> put(new VecMap<String>().asMap(), entries));
  }

  @Test
  void bitvSet() {
    Testlib.navigableSet(
        "BitvSet.asSet", SMALL_INTS, naturalOrder(), items -> added(new BitvSet().asSet(), items));
  }

  @Test
  @Tag("exhaustive")
  void trieMap() {
    Testlib.navigableMap(
        "TrieMap.asMap",
        LONGS,
        naturalOrder(),
        entries -> put(new TrieMap<String>().asMap(), entries));
  }

  @Test
  void trieSet() {
    Testlib.navigableSet(
        "TrieSet.asSet", LONGS, naturalOrder(), items -> added(new TrieSet().asSet(), items));
  }
}
