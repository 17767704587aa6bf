package dev.reform.collections.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.fixtures.Forgery;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Iter;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CounterTest {
  private static Counter<String> sample() {
    return Counter.of("a", "b", "a");
  }

  private static void assertIsSample(Counter<String> counter) {
    assertEquals("{a=2, b=1}", counter.toString());
    assertEquals(3, counter.total());
  }

  /** Stands for {@code key}, and ticks the fuse when it is built. */
  private record Lazy(String key, String built, Fuse fuse) implements Borrow<String> {
    @Override
    public int keyHash() {
      return key.hashCode();
    }

    @Override
    public boolean matches(String other) {
      return key.equals(other);
    }

    @Override
    public String toOwned() {
      fuse.tick();
      return built;
    }
  }

  @Test
  void countsWordsWhereTheyLie() {
    Counter<String> words = new Counter<>();
    for (Str word : Str.of("to be or not to be").splitWhitespace()) {
      words.add(word);
    }
    assertEquals("[to=2, be=2]", words.mostCommon(2).toString());
    assertEquals(2, words.count(Utf8.of("be".getBytes(StandardCharsets.UTF_8))));
    assertEquals(0, words.count(Str.of("b")));
    assertEquals(6, words.total());
    assertThrows(IllegalArgumentException.class, () -> words.mostCommon(-1));
  }

  /** Among these are pairs with one hash code, and pairs that careless packing would confuse. */
  @Test
  void tellsShortTextsApart() {
    List<String> texts =
        List.of(
            "",
            "\0",
            "a",
            "\0a",
            "a\0",
            "Aa",
            "BB",
            "\1i",
            "\u00e9",
            "\u0161",
            "123456789",
            "0123456789",
            "2123456789");
    Counter<String> counter = new Counter<>();
    for (int round = 1; round <= 3; round++) {
      for (String text : texts) {
        assertEquals(round, counter.add(Str.of("<" + text + ">", 1, 1 + text.length())), text);
      }
      counter = round == 1 ? counter.copy() : Serialized.roundTrip(counter);
    }
    assertEquals(texts, counter.stream().map(KeyValue::key).toList());
  }

  @Test
  void buildsABorrowedKeyOnlyToInsertIt() {
    Fuse fuse = new Fuse();
    Counter<String> counter = sample();
    Lazy old = new Lazy("a", "a", fuse);
    Lazy absent = new Lazy("c", "c", fuse);
    Runnable withoutInserting =
        () -> {
          assertEquals(3, counter.add(old));
          assertEquals(0, counter.add(old, -3));
          assertEquals(0, counter.add(absent, 0));
          assertEquals(0, counter.count(absent));
          assertFalse(counter.remove(absent));
        };
    assertEquals(0, fuse.callsDuring(withoutInserting));
    assertEquals(1, fuse.callsDuring(() -> counter.add(absent, 5)));
    assertThrows(IllegalArgumentException.class, () -> counter.add(new Lazy("d", "e", fuse)));
    assertEquals("{b=1, c=5}", counter.toString());
  }

  @Test
  void aBareNullIsTheNullKey() {
    Counter<Object> counter = new Counter<>();
    counter.add(null);
    assertEquals(2, counter.add((Object) null));
    assertEquals(2, counter.count(null));
    assertTrue(counter.remove(null));
    assertTrue(counter.isEmpty());
  }

  @Test
  void aRefusedChangeChangesNothing() {
    Counter<String> counter = sample();
    Iter<KeyValue<String, Long>> iter = counter.iter();
    long tooMuch = Long.MAX_VALUE - 2;
    for (String key : List.of("a", "new")) {
      for (long n : new long[] {-3, Long.MIN_VALUE}) {
        assertThrows(IllegalArgumentException.class, () -> counter.add(key, n));
        assertThrows(IllegalArgumentException.class, () -> counter.add(Str.of(key), n));
      }
      assertThrows(ArithmeticException.class, () -> counter.add(key, tooMuch));
      assertThrows(ArithmeticException.class, () -> counter.add(Str.of(key), tooMuch));
      assertThrows(ArithmeticException.class, () -> counter.asMap().put(key, Long.MAX_VALUE));
      assertThrows(IllegalArgumentException.class, () -> counter.asMap().put(key, 0L));
      assertThrows(NullPointerException.class, () -> counter.asMap().put(key, null));
    }
    Counter<String> large = Counter.from(List.of(Map.entry("x", 1L), Map.entry("y", tooMuch)));
    assertThrows(ArithmeticException.class, () -> counter.append(large));
    assertThrows(IllegalArgumentException.class, () -> counter.append(counter));
    assertEquals(2, large.len());
    assertEquals(2, iter.len());
    assertIsSample(counter);
    counter.add("new", tooMuch - 1);
    assertEquals(Long.MAX_VALUE, counter.total());
  }

  @Test
  void isRebuiltFromItsEntriesAndTakesItselfAsASource() {
    Counter<String> counter = new Counter<>();
    counter.extend(sample().iter().map(entry -> new KeyValue<>(entry.key(), entry.value())));
    assertIsSample(counter);
    counter.extend(counter);
    counter.extend(counter.iter().map(entry -> new KeyValue<>(entry.key() + "!", 1L)));
    assertEquals("{a=4, b=2, a!=1, b!=1}", counter.toString());
    counter.extend(counter.iter().map(entry -> new KeyValue<>(entry.key(), -entry.value())));
    assertTrue(counter.isEmpty());
    assertEquals(0, counter.total());
  }

  @Test
  void equalsOtherMapsInBothDirections() {
    for (Object map : List.of(DenseHashMap.of("b", 1L, "a", 2L), BTreeMap.of("a", 2L, "b", 1L))) {
      assertEquals(map, sample());
      assertEquals(sample(), map);
      assertEquals(map.hashCode(), sample().hashCode());
      assertNotEquals(Counter.of("a", "b"), map);
    }
  }

  @Test
  void onlyAddingOrRemovingAKeyIsStructural() {
    List<Consumer<Counter<String>>> changes =
        List.of(
            counter -> counter.add("c"),
            counter -> counter.add("b", -1),
            counter -> counter.remove("b"),
            counter -> counter.asMap().put("c", 1L),
            counter -> new Counter<String>().append(counter),
            Counter::drain,
            Counter::clear);
    for (Consumer<Counter<String>> change : changes) {
      Counter<String> counter = sample();
      Iter<KeyValue<String, Long>> iter = counter.iter();
      counter.add("a");
      assertEquals(3, iter.next().value());
      assertThrows(
          ConcurrentModificationException.class,
          () -> counter.forEach((key, count) -> change.accept(counter)));
      assertThrows(ConcurrentModificationException.class, iter::hasNext);
    }
  }

  @Test
  void drainEmptiesAndIntoIterConsumes() {
    Counter<String> counter = sample();
    assertIsSample(Counter.from(counter.drain()));
    assertEquals(0, counter.total());
    counter.extend(sample());
    Map<String, Long> view = counter.asMap();
    assertIsSample(Counter.from(counter.intoIter()));
    assertThrows(IllegalStateException.class, counter::total);
    assertThrows(IllegalStateException.class, () -> counter.add("a"));
    assertThrows(IllegalStateException.class, () -> counter.mostCommon(1));
    assertThrows(IllegalStateException.class, view::size);
    assertEquals("(consumed by intoIter)", counter.toString());
  }

  @Test
  void aKeptEntryFollowsItsKeyAndKeepsTheTotal() {
    Counter<String> counter = sample();
    Map.Entry<String, Long> kept = counter.asMap().entrySet().iterator().next();
    IntStream.range(0, 50).forEach(i -> counter.add("key" + i));
    assertEquals(2, kept.setValue(10L));
    assertEquals(10, counter.count("a"));
    assertEquals(61, counter.total());
    counter.remove("a");
    kept.setValue(20L);
    assertEquals(51, counter.total());
  }

  @Test
  void collectsAParallelStreamInOrder() {
    Counter<Integer> counter =
        IntStream.range(0, 3000).parallel().mapToObj(i -> i % 3).collect(Counter.collector());
    assertEquals("{0=1000, 1=1000, 2=1000}", counter.toString());
    assertEquals(counter.mostCommon(9).asList(), counter.stream().parallel().toList());
  }

  @Test
  void collidingKeysCostALogarithm() {
    Fuse fuse = new Fuse();
    Counter<Key> counter = new Counter<>();
    int keys = 2048;
    long calls =
        fuse.callsDuring(
            () ->
                IntStream.range(0, 2 * keys).forEach(i -> counter.add(new Key(i % keys, 7, fuse))));
    assertTrue(calls < 2L * keys * 50, calls + " calls");
    assertEquals(2, counter.count(new Key(1000, 7, fuse)));
    assertEquals(0, fuse.callsDuring(() -> counter.mostCommon(10)));
    assertEquals("[#0=2, #1=2]", counter.mostCommon(2).toString());
  }

  @Test
  void aKeyThatThrowsLosesAndDoublesNothing() {
    int blown =
        Fuse.atEveryCall(
            fuse -> {
              Counter<Key> target = colliding(0, 6, fuse);
              Counter<Key> source = colliding(4, 12, fuse);
              fuse.blowsDuring(() -> target.append(source));
              assertEquals(14, target.total() + source.total());
              assertEquals(target.total(), target.stream().mapToLong(KeyValue::value).sum());
              assertEquals(source.total(), source.len());
            });
    assertTrue(blown > 8);
  }

  @Test
  void aKeyThatMeddlesLeavesTheTotalRight() {
    Fuse.atEveryCall(
        fuse -> {
          Counter<Key> counter = colliding(0, 12, fuse);
          try {
            fuse.interfere(() -> counter.add(new Key(11, 7, fuse)), counter::clear);
            assertFalse(fuse.isBlown());
          } catch (ConcurrentModificationException expected) {
            assertTrue(counter.isEmpty());
          }
          assertEquals(counter.total(), counter.stream().mapToLong(KeyValue::value).sum());
        });
  }

  private static Counter<Key> colliding(int from, int to, Fuse fuse) {
    return IntStream.range(from, to)
        .mapToObj(i -> new Key(i, 7, fuse))
        .collect(Counter.collector());
  }

  /** A key that is hashed by a field which is read after the counter that holds it. */
  private static final class Member implements Serializable {
    private static final long serialVersionUID = 1L;

    final Counter<Member> club;
    final String name;

    Member(Counter<Member> club, String name) {
      this.club = club;
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Member member && Objects.equals(name, member.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  @Test
  void aCycleThroughAKeyComesBackWhole() {
    Counter<Member> club = new Counter<>();
    Member ada = new Member(club, "ada");
    club.add(ada, 4);
    club.add(new Member(club, "alan"));
    Member copy = Serialized.roundTrip(ada);
    assertEquals(4, copy.club.count(copy));
    assertEquals(5, copy.club.total());
    assertEquals(List.of("ada", "alan"), copy.club.stream().map(each -> each.key().name).toList());
  }

  @Test
  void refusesAStreamWithABadCount() {
    int firstCount = Forgery.parts(sample()).indexOf(2L);
    for (long count : new long[] {0, -1, Long.MAX_VALUE}) {
      byte[] forged = Forgery.replacing(sample(), firstCount, count);
      assertThrows(InvalidObjectException.class, () -> Serialized.read(forged));
    }
  }

  @Test
  void aStreamThatRepeatsAKeyGivesASoundCounter() throws Exception {
    int secondKey = Forgery.parts(sample()).indexOf(new Forgery.Reference("b"));
    byte[] forged = Forgery.replacing(sample(), secondKey, new Forgery.Reference("a"));
    Counter<?> counter = (Counter<?>) Serialized.read(forged);
    assertEquals("{a=1}", counter.toString());
    assertEquals(1, counter.total());
  }
}
