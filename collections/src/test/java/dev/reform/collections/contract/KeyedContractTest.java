package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.collections.contract.Subject.value;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.Entry;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What maps and sets have in common: their order, their ends, and null and borrowed keys. */
class KeyedContractTest {
  static List<Subject> withEnds() {
    return Subject.having("popFirst");
  }

  static List<Subject> hashed() {
    return ofObjects().stream().filter(subject -> !subject.isSorted()).toList();
  }

  static List<Subject> ofObjects() {
    return Subject.where(subject -> subject.isKeyed() && subject.domain.isObjects());
  }

  static List<Subject> mapsOfObjects() {
    return ofObjects().stream().filter(subject -> subject.has("entry")).toList();
  }

  @ParameterizedTest
  @MethodSource("withEnds")
  void theEndsFollowKeyOrderOrInsertionOrder(Subject subject) {
    List<Integer> ids = new ArrayList<>(ids(0, 150));
    Collections.shuffle(ids, new Random(6));
    Verbs.Keyed keyed = subject.filled(Verbs.Keyed.class, ids);
    Deque<Object> model = new ArrayDeque<>(subject.items(subject.isSorted() ? ids(0, 150) : ids));
    while (!model.isEmpty()) {
      assertEquals(some(model.getFirst()), keyed.first());
      assertEquals(some(model.getLast()), keyed.last());
      assertEquals(some(model.removeFirst()), keyed.popFirst());
      assertEquals(some(model.removeLast()), keyed.popLast());
      subject.assertHolds(list(model), keyed);
    }
    for (var end : List.of(keyed.first(), keyed.last(), keyed.popFirst(), keyed.popLast())) {
      assertEquals(none(), end);
    }
  }

  @ParameterizedTest
  @MethodSource("hashed")
  void nullIsAKeyLikeAnyOther(Subject subject) {
    Verbs.Keyed keyed = subject.filled(Verbs.Keyed.class, ids(0, 30));
    Object key = null;
    assertEquals(subject.isCounter() ? (Object) 0L : none(), lookUp(subject, keyed, key));
    keyed.extendOne(subject.item(null, 0));
    keyed.extend(subject.items(ids(30, 90)));
    assertEquals(subject.item(null, 0), keyed.iter().nth(30).unwrap());
    if (subject.isCounter()) {
      assertEquals(subject.valueFor(value(0)), lookUp(subject, keyed, key));
      assertTrue(keyed.remove(key));
    } else {
      assertEquals(some(subject.isMap() ? value(0) : null), keyed.take(key));
    }
    subject.assertHolds(subject.items(ids(0, 90)), keyed);
  }

  /** Calls {@code get} or a counter's {@code count}, with a key or a Borrow. */
  private static Object lookUp(Subject subject, Verbs.All collection, Object key) {
    String verb = subject.isCounter() ? "count" : "get";
    Class<?> type = key instanceof Borrow ? Borrow.class : Object.class;
    return answer(Signatures.method(subject.type, verb, type), collection, key);
  }

  /** Pairs that differ in UTF-8 order, in what an encoder makes of them, or by a trailing NUL. */
  @ParameterizedTest
  @MethodSource("ofObjects")
  void borrowedTextFindsWhatItsStringFinds(Subject subject) {
    List<String> awkward =
        List.of(
            "",
            "\0",
            "a",
            "a\0",
            "?",
            "\uD800",
            "\uFFFD",
            "\uD83D\uDE00",
            "\uFFFD\uFFFD",
            "\u00E9",
            "\uFFFF",
            "long common prefix\uFFFD",
            "long common prefix\uD83D\uDE00");
    List<Borrow<String>> probes = new ArrayList<>();
    for (String text : awkward) {
      probes.add(Str.of("<" + text + ">", 1, text.length() + 1));
      probes.add(CowStr.borrowed(text));
      probes.add(Utf8.of(text.getBytes(StandardCharsets.UTF_8)));
    }
    probes.add(Utf8.of(new byte[] {(byte) 0xF0, (byte) 0x9F, (byte) 0x98}));
    probes.add(Utf8.of(new byte[] {(byte) 0xC0, (byte) 0x80}));
    probes.add(Utf8.of(new byte[] {(byte) 0xED, (byte) 0xA0, (byte) 0x80}));
    for (int missing = 0; missing <= awkward.size(); missing++) {
      Verbs.Keyed keyed = subject.empty(Verbs.Keyed.class);
      for (int i = 0; i < awkward.size(); i++) {
        if (i != missing) {
          keyed.extendOne(subject.item(awkward.get(i), i));
        }
      }
      for (Borrow<String> probe : probes) {
        assertEquals(
            lookUp(subject, keyed, probe.toOwned()), lookUp(subject, keyed, probe), probe::toOwned);
      }
      subject.assertSound(keyed);
    }
  }

  /** Stands for a key, counts how often it is built, and may build another. */
  private static final class Probe implements OrderedBorrow<Object> {
    private final Object key;
    private final Object built;
    private int builds;

    Probe(Object key, Object built) {
      this.key = key;
      this.built = built;
    }

    @Override
    public Object toOwned() {
      builds++;
      return built;
    }

    @Override
    public int keyHash() {
      return key.hashCode();
    }

    @Override
    public boolean matches(Object other) {
      return key.equals(other);
    }

    @Override
    public int compareToKey(Object other) {
      return Subject.natural().compare(key, other);
    }
  }

  @ParameterizedTest
  @MethodSource("ofObjects")
  void everyBorrowOverloadAgreesWithItsKeyAndBuildsOnlyWhatItInserts(Subject subject) {
    for (Method borrowing : subject.type.getMethods()) {
      if (!List.of(borrowing.getParameterTypes()).equals(List.of(Borrow.class))) {
        continue;
      }
      Method owning = Signatures.method(subject.type, borrowing.getName(), Object.class);
      for (int id : new int[] {0, 1, 38, 39, 78, 79}) {
        Verbs.All byKey = subject.filled(Verbs.All.class, evenIds(40));
        Verbs.All byBorrow = subject.filled(Verbs.All.class, evenIds(40));
        Probe probe = new Probe(subject.key(id), subject.key(id));
        Object expected = answer(owning, byKey, subject.key(id));
        assertEquals(expected, answer(borrowing, byBorrow, probe), borrowing::toString);
        subject.assertHolds(list(byKey), byBorrow);
        if (expected != NoSuchElementException.class) {
          boolean inserted = byBorrow.len() > 40;
          assertEquals(
              subject == Subject.COMPARATOR_TREE_MAP || inserted ? 1 : 0,
              probe.builds,
              borrowing::toString);
        }
      }
    }
  }

  private static Object answer(Method method, Verbs.All collection, Object key) {
    try {
      Object answer = Binding.call(method, Binding.unbind(collection), key);
      if (answer instanceof Option<?> option) {
        return option.map(found -> found instanceof Mut<?> handle ? handle.get() : found);
      }
      return answer instanceof Entry<?, ?> entry ? entry.get() : answer;
    } catch (NoSuchElementException absent) {
      return absent.getClass();
    }
  }

  @ParameterizedTest
  @MethodSource("mapsOfObjects")
  void aBorrowedKeyIsBuiltOnceWhenItIsInserted(Subject subject) {
    Verbs.Map map = subject.filled(Verbs.Map.class, ids(0, 40));
    Probe probe = new Probe(subject.key(40), subject.key(40));
    map.entry(probe).orInsert(value(40));
    assertEquals(1, probe.builds);
    subject.assertHolds(subject.items(ids(0, 41)), map);
  }

  @ParameterizedTest
  @MethodSource("mapsOfObjects")
  void aBorrowThatDisagreesWithItsKeyIsRefused(Subject subject) {
    Verbs.Map map = subject.filled(Verbs.Map.class, ids(0, 40));
    Probe liar = new Probe(subject.key(40), subject.key(41));
    assertRefused(IllegalArgumentException.class, () -> map.entry(liar).orInsert("x"), "Probe");
    subject.assertHolds(subject.items(ids(0, 40)), map);
  }
}
