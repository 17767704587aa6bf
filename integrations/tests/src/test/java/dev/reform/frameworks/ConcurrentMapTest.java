package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.esotericsoftware.kryo.Kryo;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Change;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.Measure;
import dev.reform.core.Option;
import dev.reform.kryo.ReformKryo;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a ConcurrentBTreeMap, its changes and its Measures need beyond the common contract. */
@Tag("kryo")
class ConcurrentMapTest {
  public static final class Store {
    @JsonMerge
    public ConcurrentBTreeMap<String, Long> counts =
        ConcurrentBTreeMap.from(BTreeMap.from(Map.of("Bo", 1L), String.CASE_INSENSITIVE_ORDER));

    @JsonAnySetter public ConcurrentBTreeMap<String, Long> extras;
  }

  static final class Views {
    ConcurrentNavigableMap<Long, Long> whole;
    ConcurrentNavigableMap<Long, Long> part;
    NavigableMap<Long, Long> plain;
  }

  private static Kryo withModule() {
    Kryo kryo = Kryos.plain(true);
    ReformKryo.register(kryo);
    return kryo;
  }

  /** Each update leaves the keys from 0 up to some n, all with the value n. */
  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#withModule")
  void oneVersionIsWrittenWhileAnotherThreadWrites(Tool tool) throws InterruptedException {
    ConcurrentBTreeMap<Long, Long> map = new ConcurrentBTreeMap<>();
    AtomicBoolean done = new AtomicBoolean();
    Thread writer =
        new Thread(
            () -> {
              for (long n = 0; !done.get(); n = (n + 7) % 40) {
                long len = n;
                map.update(
                    draft -> {
                      draft.clear();
                      LongStream.range(0, len).forEach(key -> draft.insert(key, len));
                    });
              }
            });
    writer.start();
    try {
      for (int round = 0; round < 200; round++) {
        ConcurrentBTreeMap<?, ?> read =
            (ConcurrentBTreeMap<?, ?>)
                tool.pass(map, new TypeReference<ConcurrentBTreeMap<Long, Long>>() {}.getType());
        assertEquals(
            Collections.nCopies(read.len(), (long) read.len()), List.copyOf(read.asMap().values()));
      }
    } finally {
      done.set(true);
      writer.join();
    }
  }

  @ParameterizedTest
  @EnumSource(FieldStyle.class)
  void kryoKeepsTheOrderAndTheKindOfEachView(FieldStyle style) {
    Kryo kryo = style.applyTo(withModule());
    Views views = new Views();
    views.whole =
        ConcurrentBTreeMap.from(
                BTreeMap.from(Map.of(1L, 1L, 2L, 2L), Comparator.<Long>reverseOrder()))
            .asMap();
    views.part = views.whole.descendingMap();
    views.plain = BTreeMap.of(3L, 3L).asMap();
    for (Views read :
        List.of(Kryos.roundTrip(kryo, views), Kryos.roundTrip(kryo, views), kryo.copy(views))) {
      read.whole.put(5L, 5L);
      assertEquals(
          "{5=5, 2=2, 1=1} {1=1, 2=2} {3=3}",
          read.whole + " " + read.part.headMap(9L) + " " + read.plain);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void jacksonFillsAMapThatExistsAndMayGiveItNull(Json json) {
    Store read = json.read("{'counts':{'al':null},'more':null}", Store.class);
    assertEquals("{al=null, Bo=1} {more=null}", read.counts + " " + read.extras);
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aMissingSideOfAChangeIsNone(Json json) {
    assertEquals(
        new Change<>(1L, Option.some(2L), Option.none()),
        json.read("{'key':1,'before':2}", new TypeReference<Change<Long, Long>>() {}));
  }

  @Test
  void aChangeThatKryoWroteAloneReadsWithTheModule() {
    Change<String, Long> change = new Change<>("a", Option.some(null), Option.some(2L));
    if (Kryos.VERSION == 4) {
      assertThrows(RuntimeException.class, () -> Kryos.roundTrip(Kryos.forceful(), change));
    } else {
      assertEquals(change, Kryos.read(withModule(), Kryos.write(Kryos.forceful(), change)));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#plain")
  void aMeasureIsRefusedWithNoModule(Tool tool) {
    Measure<Long, Long, Long> measure = Measure.of(0L, (key, value) -> value, Long::sum);
    // Kryo may copy one, since a copy goes by values and loses nothing.
    if (!tool.toString().endsWith("copy")) {
      assertThrows(RuntimeException.class, () -> tool.pass(measure, Measure.class));
    }
  }
}
