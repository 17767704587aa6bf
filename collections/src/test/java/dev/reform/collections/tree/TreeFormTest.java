package dev.reform.collections.tree;

import static dev.reform.collections.fixtures.Serialized.roundTrip;
import static dev.reform.collections.tree.LayoutTest.ids;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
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
  void keysThatDoNotAscendAreRefused() {
    for (List<?> keys : List.<List<?>>of(List.of(1, 3, 2), List.of("a", "a"), List.of(1, 2L))) {
      byte[] bytes = Serialized.bytes(BTreeSet.fromSortedUnchecked(keys));
      assertThrows(InvalidObjectException.class, () -> Serialized.read(bytes));
    }
  }

  @Test
  void aLoneKeyThatCannotBeComparedIsRefused() {
    for (Object key : new Object[] {null, new int[0]}) {
      BTreeSet<Object> set = BTreeSet.of(true);
      set.tree.root.setKey(0, key);
      byte[] bytes = Serialized.bytes(set);
      assertThrows(InvalidObjectException.class, () -> Serialized.read(bytes));
    }
  }
}
