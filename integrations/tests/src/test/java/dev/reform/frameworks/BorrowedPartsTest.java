package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.google.gson.Gson;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.kryo.ReformKryo;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An entry or an iterator is written as what it shows, and never as the engine behind it. */
@Tag("kryo")
class BorrowedPartsTest {
  private static final Map<Integer, String> SOURCE =
      new java.util.TreeMap<>(Map.of(1, "a", 2, "b"));

  private static List<Map.Entry<Integer, String>> firstEntries() {
    return Stream.of(
            new HashMap<>(SOURCE),
            new LinkedHashMap<>(SOURCE),
            new TreeMap<>(SOURCE),
            DenseHashMap.from(SOURCE).asMap(),
            BTreeMap.from(SOURCE).asMap(),
            VecMap.from(SOURCE).asMap())
        .map(map -> map.entrySet().iterator().next())
        .toList();
  }

  @Test
  void kryoKeepsTheKeyAndValueOfAnEntry() {
    Kryo strict = new Kryo();
    strict.setRegistrationRequired(true);
    ReformKryo.register(strict);
    for (Map.Entry<Integer, String> entry : firstEntries()) {
      for (Tool tool : Kryos.tools(kryo -> {})) {
        assertEquals(new SimpleEntry<>(1, "a"), tool.pass(entry, Map.Entry.class));
      }
      assertEquals(new SimpleEntry<>(1, "a"), Kryos.roundTrip(strict, entry));
    }
  }

  @Test
  void aValueMayReferToItsEntry() {
    Map<String, List<Object>> map = new HashMap<>(Map.of("key", new ArrayList<>()));
    Map.Entry<String, List<Object>> entry = map.entrySet().iterator().next();
    entry.getValue().add(entry);
    for (Map.Entry<String, List<Object>> read :
        List.of(Kryos.roundTrip(Kryos.plain(true), entry), Kryos.plain(true).copy(entry))) {
      assertEquals(read, read.getValue().get(0));
    }
  }

  @Test
  void anEntryIsAnObjectOfOneMemberOrIsRefused() {
    for (Map.Entry<Integer, String> entry : firstEntries()) {
      for (Json json : Json.withModule()) {
        assertEquals("[{'1':'a'}]", json.write(List.of(entry), List.class), json.name());
      }
      assertTrue(Failure.of(() -> new Gson().toJson(entry)).contains("Register the Reform"));
    }
  }

  @Test
  void jacksonWritesAnIteratorAsAnArray() {
    List<Integer> keys = List.of(1, 2);
    for (Json json : Json.jacksons()) {
      for (Iterator<?> iterator :
          List.<Iterator<?>>of(
              Vec.from(keys).iter(),
              Vec.from(keys).intoIter(),
              RingBuf.from(keys).iter(),
              DList.from(keys).iter(),
              DenseHashSet.from(keys).iter(),
              BTreeSet.from(keys).iter(),
              BTreeSet.from(keys).drain(),
              BTreeMap.from(SOURCE).keys(),
              BitvSet.from(keys).iter(),
              TrieSet.from(List.of(1L, 2L)).iter(),
              new HashMap<>(SOURCE).keySet().iterator(),
              new TreeMap<>(SOURCE).keySet().iterator())) {
        assertEquals("[1,2]", json.write(iterator), iterator.getClass().getName());
      }
    }
  }
}
