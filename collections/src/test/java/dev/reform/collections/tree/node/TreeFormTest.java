package dev.reform.collections.tree.node;

import static dev.reform.collections.fixtures.Serialized.roundTrip;
import static dev.reform.collections.tree.TinyTrees.treeOf;
import static dev.reform.collections.tree.node.LayoutTest.ids;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Order;
import dev.reform.collections.tree.TinyTrees;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreeFormTest {
  /** Fields are read in order of name, so the name is still null while the club is being read. */
  private static final class Member implements Comparable<Member>, Serializable {
    private static final long serialVersionUID = 1L;
    final BTreeSet<Member> club;
    final String name;

    Member(BTreeSet<Member> club, String name) {
      this.club = club;
      this.name = name;
      club.insert(this);
    }

    @Override
    public int compareTo(Member other) {
      return name.compareTo(other.name);
    }
  }

  @Test
  void contentsAndComparatorSurvive() {
    BTreeMap<Integer, Object> map = TinyTrees.map(Comparator.<Integer>reverseOrder());
    ids(0, 500).forEach(id -> map.insert(id, id == 7 ? map : null));
    BTreeMap<Integer, Object> copy = roundTrip(map);
    TinyTrees.check(copy);
    assertEquals(map.keys().stream().toList(), copy.keys().stream().toList());
    assertSame(copy, copy.at(7));
    assertEquals(List.of(3, 2), List.copyOf(roundTrip(map.asMap().subMap(3, 1)).keySet()));
    assertEquals(BTreeSet.of(1, 2).asSet(), roundTrip(BTreeSet.of(1, 2).asSet()));
  }

  @Test
  void aHalfReadKeyIsNotCompared() {
    BTreeSet<Member> club = new BTreeSet<>();
    List<Member> members = Stream.of("a", "b", "c").map(name -> new Member(club, name)).toList();
    for (Member member : members) {
      Member copy = roundTrip(member);
      TinyTrees.check(copy.club);
      assertTrue(copy.club.contains(copy));
    }
  }

  @Test
  void keysThatDoNotAscendAreSortedAgain() {
    assertEquals(
        List.of(1, 2, 3),
        roundTrip(BTreeSet.fromSortedUnchecked(List.of(1, 3, 2))).stream().toList());
    assertEquals(
        List.of("a"), roundTrip(BTreeSet.fromSortedUnchecked(List.of("a", "a"))).stream().toList());
  }

  @Test
  void keysOfTwoClassesAreRefused() {
    byte[] bytes = Serialized.bytes(BTreeSet.fromSortedUnchecked(List.of(1, 2L)));
    assertThrows(InvalidObjectException.class, () -> Serialized.read(bytes));
  }

  @Test
  void anOrderByIdentityHashIsRestored() {
    Comparator<Object> order =
        (Comparator<Object> & Serializable)
            (a, b) -> Integer.compare(System.identityHashCode(a), System.identityHashCode(b));
    for (boolean withBacking : List.of(false, true)) {
      TreeSet<Object> set = new TreeSet<>(order);
      TreeMap<Object, Object> map = new TreeMap<>(order);
      ids(0, 100).forEach(id -> set.add(new int[] {id}));
      set.forEach(key -> map.put(key, key));
      List<?> read =
          roundTrip(
              withBacking ? List.of(set, map, set.backing(), map.backing()) : List.of(set, map));
      TreeSet<?> readSet = (TreeSet<?>) read.get(0);
      TreeMap<?, ?> readMap = (TreeMap<?, ?>) read.get(1);
      TinyTrees.check(readSet.backing());
      TinyTrees.check(readMap.backing());
      assertEquals(set.size(), readSet.size());
      readSet.forEach(key -> assertSame(key, readMap.get(key)));
    }
  }

  @Test
  void aSubViewOrBackingWrittenBesideItsDropInStaysTied() {
    TreeMap<Integer, String> map = new TreeMap<>(Map.of(1, "a", 5, "e"));
    TreeSet<Integer> set = new TreeSet<>(map.keySet());
    List<?> read = roundTrip(List.of(map, map.headMap(3), set.headSet(3), set));
    ((TreeMap<?, ?>) read.get(0)).remove(1);
    ((TreeSet<?>) read.get(3)).remove(1);
    assertEquals(List.of(Map.of(), Set.of()), read.subList(1, 3));

    read = roundTrip(List.of(map, map.backing(), set.backing(), set));
    assertSame(read.get(1), ((TreeMap<?, ?>) read.get(0)).backing());
    assertSame(read.get(2), ((TreeSet<?>) read.get(3)).backing());
  }

  /** Reads its club, and then a badge whose class the stream will not find. */
  @SuppressWarnings("unused") // The stream reads the fields.
  private static final class Guest implements Comparable<Guest>, Serializable {
    private static final long serialVersionUID = 1L;
    final TreeSet<Guest> club;
    final Serializable hidden;
    final String name;
    Serializable juniors;

    Guest(TreeSet<Guest> club, String name, Serializable hidden) {
      this.club = club;
      this.name = name;
      this.hidden = hidden;
      club.add(this);
      juniors = (Serializable) club.headSet(this);
    }

    @Override
    public int compareTo(Guest other) {
      return name.compareTo(other.name);
    }
  }

  private record Missing() implements Serializable {}

  @Test
  void aGraphWithAMissingClassDoesNotSpoilTheNext() throws Exception {
    TreeSet<Guest> club = new TreeSet<>();
    List<Guest> guests = List.of(new Guest(club, "a", null), new Guest(club, "b", new Missing()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(guests.get(1));
      out.writeObject(new int[] {7});
    }
    ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            if (type.getName().equals(Missing.class.getName())) {
              throw new ClassNotFoundException(type.getName());
            }
            return super.resolveClass(type);
          }
        };
    assertThrows(ClassNotFoundException.class, in::readObject);
    assertEquals(7, ((int[]) in.readObject())[0]);
  }

  @Test
  void anOrderAbbreviationsItsKeysOnlyOnceTheyAreWhole() {
    BTreeSet<Member> club = new BTreeSet<>(Order.by(member -> member.name));
    List<Member> members = ids(0, 100).stream().map(id -> new Member(club, "m" + id)).toList();
    Member copy = roundTrip(members.get(40));
    TinyTrees.check(copy.club);
    assertTrue(Anatomy.isAbbreviated(treeOf(copy.club)) && copy.club.contains(copy));
  }

  @Test
  void aLoneKeyThatCannotBeComparedIsRefused() {
    for (Object key : new Object[] {null, new int[0]}) {
      BTreeSet<Object> set = BTreeSet.of(true);
      treeOf(set).root.slots[0] = key;
      byte[] bytes = Serialized.bytes(set);
      assertThrows(InvalidObjectException.class, () -> Serialized.read(bytes));
    }
  }
}
