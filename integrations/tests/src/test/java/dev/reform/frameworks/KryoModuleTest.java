package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.reform.borrow.Cow;
import dev.reform.borrow.CowStr;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Order;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import dev.reform.core.iter.Extend;
import dev.reform.frameworks.DropInTest.Descending;
import dev.reform.frameworks.Sample.Point;
import dev.reform.kryo.ReformKryo;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the Kryo module keeps that JSON cannot, and how it gets along with Kryo's settings. */
@Tag("kryo")
class KryoModuleTest {
  static final class Listener implements BiConsumer<String, String> {
    final List<String> evicted = new ArrayList<>();

    @Override
    public void accept(String key, String value) {
      evicted.add(key);
    }
  }

  static final class Node {
    Object owner;
  }

  static final class Fields {
    Vec<String> vec;
    BTreeMap<String, Option<Long>> map;
    Slice<String> slice;
    List<String> view;
    Result<Long, String> result;
    CowStr absent;

    @Override
    public String toString() {
      return Arrays.asList(vec, map, slice, view, result, absent).toString();
    }
  }

  /** Serializable, so that it can be part of an Order. */
  record ByHash() implements Comparator<String>, Serializable {
    @Override
    public int compare(String left, String right) {
      return Integer.compare(left.hashCode(), right.hashCode());
    }
  }

  private final Kryo kryo = Kryos.plain(true);

  KryoModuleTest() {
    ReformKryo.register(kryo);
  }

  private <T> List<T> bothWays(T value) {
    return List.of(Kryos.roundTrip(kryo, value), kryo.copy(value));
  }

  private static Kryo strict() {
    Kryo strict = new Kryo();
    strict.setRegistrationRequired(true);
    strict.register(Point.class);
    ReformKryo.register(strict);
    return strict;
  }

  @Test
  void registrationMayBeRequired() {
    Kryo writer = strict();
    for (Sample sample : Sample.all()) {
      sample.assertSameAs(Kryos.read(strict(), Kryos.write(writer, sample.value())));
      sample.assertSameAs(writer.copy(sample.value()));
    }
  }

  @Test
  void anOrderIsNoWayRoundRequiredRegistration() {
    Order<String> order = Order.<String>byLong(String::length).thenComparing(new ByHash());
    Kryo strict = strict();
    assertTrue(Failure.of(() -> Kryos.roundTrip(strict, order)).contains("not registered"));
    strict.register(ByHash.class, new JavaSerializer());
    assertTrue(Kryos.roundTrip(strict, order).compare("a", "b") < 0);
  }

  @Test
  void everyViewThatAsksForTheModuleGetsIt() throws IOException, java.net.URISyntaxException {
    Kryo strict = strict();
    Path location = Path.of(Vec.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (java.nio.file.FileSystem jar =
        Files.isDirectory(location) ? null : java.nio.file.FileSystems.newFileSystem(location)) {
      Path root = jar == null ? location : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        List<String> missing =
            files
                .map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                .filter(name -> name.endsWith(".class") && !name.matches(".*(-info|Sequenced).*"))
                .map(name -> load(name.substring(0, name.length() - ".class".length())))
                .filter(type -> type.isAnnotationPresent(DefaultSerializer.class))
                .filter(
                    type ->
                        Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
                .filter(type -> strict.getClassResolver().getRegistration(type) == null)
                .map(Class::getName)
                .toList();
        assertEquals(List.of(), missing);
      }
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Vec.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  @Test
  void theIdsOfOtherClassesStayAsTheyWere() {
    assertEquals(new Kryo().register(Node.class).getId(), kryo.register(Node.class).getId());

    Kryo early = new Kryo();
    early.register(Slot.class, 50);
    ReformKryo.register(early);
    ReformKryo.register(early);
    assertEquals(50, early.getRegistration(Slot.class).getId());
    assertEquals(Slot.of(1), Kryos.roundTrip(early, Slot.of(1)));

    Kryo crowded = new Kryo();
    crowded.register(Node.class, 16_000);
    assertThrows(KryoException.class, () -> ReformKryo.register(crowded));
  }

  @Test
  void registeringTheClassRegistersAll() {
    Kryo named = new Kryo();
    named.register(ReformKryo.class);
    assertEquals(Vec.of(1), Kryos.roundTrip(named, Vec.of(1)));
  }

  @Test
  void comparatorsAreKept() {
    for (Comparator<String> order :
        List.<Comparator<String>>of(
            new Descending(),
            Comparator.reverseOrder(),
            Order.<String>byLong(String::length).reversed())) {
      List<String> items = List.of("a", "bb");
      for (BTreeSet<String> set : bothWays(BTreeSet.from(items, order))) {
        set.insert("ccc");
        assertEquals("[ccc, bb, a]", set.toString());
      }
      for (BTreeMap<String, Integer> map :
          bothWays(BTreeMap.from(Map.of("a", 1, "bb", 2), order))) {
        assertEquals("{bb=2, a=1}", map.toString());
      }
      for (BinaryHeap<String> heap : bothWays(BinaryHeap.from(items, order))) {
        assertEquals(Vec.of("bb", "a"), heap.intoSortedVec());
      }
    }
  }

  @Test
  void whatStandsBehindADropInIsLikeAnyOther() {
    List<Integer> items = List.of(1, 2, 3);
    for (Object backing :
        List.of(
            new dev.reform.collections.dropin.ArrayList<>(items).backing(),
            new dev.reform.collections.dropin.ArrayDeque<>(items).backing(),
            new dev.reform.collections.dropin.PriorityQueue<>(items).backing(),
            new dev.reform.collections.dropin.HashSet<>(items).backing(),
            new dev.reform.collections.dropin.TreeSet<>(items).backing())) {
      for (Object read :
          List.of(
              Kryos.roundTrip(strict(), backing),
              kryo.copy(backing),
              Kryos.forceful().copy(backing))) {
        assertEquals(backing.toString(), read.toString());
      }
    }
  }

  @Test
  void aCacheKeepsItsCapacityAndListener() {
    Listener listener = new Listener();
    LruCache<String, String> cache = new LruCache<>(2, listener);
    cache.insert("a", "");
    Pair<Listener, LruCache<String, String>> read =
        Kryos.roundTrip(kryo, new Pair<>(listener, cache));
    read.second().insert("b", "");
    read.second().insert("c", "");
    assertEquals(List.of("a"), read.first().evicted);
    kryo.copy(cache).extend(read.second());
    assertEquals(List.of("a"), listener.evicted);
  }

  @Test
  void anElementMayReferToItsCollectionOrView() {
    for (Kind kind : Kind.values()) {
      if ((kind.fixedType() != null && !kind.isMap())
          || kind.fixedValueType() != null
          || kind == Kind.B_TREE_SET
          || kind == Kind.BINARY_HEAP) {
        continue;
      }
      for (boolean throughView : new boolean[] {false, true}) {
        Node node = new Node();
        Extend<Object> collection = kind.create(1);
        Object key = NoSetUpTest.instanceOf(kind.fixedType(), 1);
        collection.extendOne(kind.isMap() ? Map.entry(key, node) : node);
        node.owner = throughView ? kind.view(collection) : collection;
        Object read = Kryos.roundTrip(kryo, node.owner);
        Object view = throughView ? read : kind.view(read);
        Collection<?> nodes = view instanceof Map<?, ?> map ? map.values() : (Collection<?>) view;
        Object first = nodes.iterator().next();
        Object held = first instanceof Map.Entry<?, ?> entry ? entry.getValue() : first;
        assertSame(read, ((Node) held).owner, kind.name());
      }
    }
  }

  @Test
  void aViewIsStillTiedToItsCollection() {
    Vec<String> vec = Vec.of("a");
    for (Pair<List<String>, Vec<String>> read : bothWays(new Pair<>(vec.asList(), vec))) {
      read.second().push("b");
      assertEquals(List.of("a", "b"), read.first());
    }
    RingBuf<String> ring = RingBuf.of("a");
    for (Pair<RingBuf<String>, Deque<String>> read : bothWays(new Pair<>(ring, ring.asDeque()))) {
      read.second().addFirst("b");
      assertEquals(RingBuf.of("b", "a"), read.first());
    }
  }

  @Test
  void aViewOfAPartKeepsItsContentsAndOrder() {
    NavigableMap<Integer, Integer> map = BTreeMap.from(Map.of(1, 1, 2, 2, 3, 3)).asMap();
    for (SortedMap<Integer, Integer> read : bothWays(map.descendingMap().headMap(1))) {
      read.put(4, 4);
      assertEquals("{4=4, 3=3, 2=2}", read.toString());
    }
    for (dev.reform.collections.dropin.LinkedHashMap<Integer, Integer> read :
        bothWays(new dev.reform.collections.dropin.LinkedHashMap<>(map).reversed())) {
      assertEquals("{3=3, 2=2, 1=1}", read.toString());
    }
    bothWays(map.entrySet()).forEach(read -> assertEquals(map.entrySet(), read));
  }

  @Test
  void typedFields() {
    Fields fields = new Fields();
    fields.vec = Vec.of("a", "b");
    fields.map = BTreeMap.from(Map.of("k", Option.some(1L)));
    fields.slice = fields.vec.slice(0, 1).unwrap();
    fields.view = fields.vec.asList();
    fields.result = Result.err("no");
    bothWays(fields).forEach(read -> assertEquals(fields.toString(), read.toString()));
  }

  @Test
  void aCopyIsDeep() {
    Point point = Point.at(1);
    Object copy = kryo.copy(Option.some(new Pair<>(Vec.of(point), Cow.owned(point))));
    point.x = 2;
    assertEquals(Option.some(new Pair<>(Vec.of(Point.at(1)), Cow.owned(Point.at(1)))), copy);
  }

  @Test
  void aBorrowedCowStaysBorrowedAndComesBackOwned() {
    Cow<CharSequence, StringBuilder> cow = Cow.borrowed("a", StringBuilder::new);
    bothWays(cow).forEach(read -> assertEquals("ab", read.toMut().append('b').toString()));
    assertTrue(cow.isBorrowed());
  }

  @Test
  void anUnknownVersionIsRefused() {
    Kryo strict = strict();
    strict.setReferences(false);
    byte[] bytes = Kryos.write(strict, Vec.of(1));
    bytes[2]++;
    assertTrue(Failure.of(() -> Kryos.read(strict, bytes)).contains("Unknown form 2"));
  }
}
