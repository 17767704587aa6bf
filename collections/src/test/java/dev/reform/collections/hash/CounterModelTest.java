package dev.reform.collections.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.borrow.Str;
import dev.reform.collections.fixtures.Serialized;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A Counter agrees with a LinkedHashMap of counts, whichever route a change takes. */
class CounterModelTest {
  @Property(tries = 40, seed = "24")
  void agreesWithALinkedHashMap(@ForAll int seed) {
    Random random = new Random(seed);
    int keys = 2 << random.nextInt(6);
    Counter<String> counter = new Counter<>();
    Map<String, Long> model = new LinkedHashMap<>();
    for (int step = 0; step < 250; step++) {
      step(counter, model, key(random.nextInt(keys)), random);
      check(counter, model, random.nextInt(keys));
    }
    Counter<String> copy = counter.copy();
    counter.forEach((key, count) -> counter.add(key));
    check(copy, model, keys);
    check(Serialized.roundTrip(copy), model, keys);
  }

  @Example
  void theCheckCanFail() {
    assertThrows(AssertionError.class, () -> check(Counter.of("a"), Map.of("a", 2L), 1));
  }

  /** The odd keys all have one hash code. */
  private static String key(int number) {
    return number % 2 == 0
        ? "key" + number
        : Integer.toBinaryString(64 + number).replace("0", "Aa").replace("1", "BB");
  }

  private static void step(
      Counter<String> counter, Map<String, Long> model, String key, Random random) {
    long n = Math.max(random.nextInt(-3, 4), -model.getOrDefault(key, 0L));
    long positive = 1L + random.nextInt(4);
    Map<String, Long> view = counter.asMap();
    switch (random.nextInt(14)) {
      case 0, 1 -> assertEquals(add(model, key, 1), counter.add(key));
      case 2, 3 -> assertEquals(add(model, key, 1), counter.add(Str.of(key)));
      case 4, 5 -> assertEquals(add(model, key, n), counter.add(key, n));
      case 6, 7 -> assertEquals(add(model, key, n), counter.add(Str.of(key), n));
      case 8 -> assertEquals(model.remove(key) != null, counter.remove(Str.of(key)));
      case 9 -> assertEquals(model.remove(key), view.remove(key));
      case 10 -> assertEquals(model.put(key, positive), view.put(key, positive));
      case 11 -> assertEquals(model.merge(key, 2L, Long::sum), view.merge(key, 2L, Long::sum));
      case 12 -> {
        model.values().removeIf(count -> count == positive + 2);
        counter.retain((each, count) -> count != positive + 2);
      }
      default -> {
        assertEquals(model.getOrDefault(key, 0L), counter.count(key));
        assertEquals(model.getOrDefault(key, 0L), counter.count(Str.of(key)));
      }
    }
  }

  private static long add(Map<String, Long> model, String key, long n) {
    long count = model.getOrDefault(key, 0L) + n;
    model.compute(key, (same, old) -> count == 0 ? null : count);
    return count;
  }

  private static void check(Counter<String> counter, Map<String, Long> model, int n) {
    assertEquals(List.copyOf(model.entrySet()), counter.stream().toList());
    assertEquals(model.size(), counter.len());
    assertEquals(model.values().stream().mapToLong(count -> count).sum(), counter.total());
    assertEquals(
        model.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(n)
            .toList(),
        counter.mostCommon(n).asList());
  }
}
