package dev.reform.collections.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.core.iter.Items;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys that a table meets before their own fields have been read. */
class TableReaderTest {
  /** What a key does while its name is still null. */
  enum HalfRead {
    THROWS,
    HASHES_WRONGLY,
    ORDERS_WRONGLY
  }

  /** Fields are read in the order of their names, so its friends are filled before it has one. */
  private static final class Person implements Serializable, Comparable<Person> {
    private static final long serialVersionUID = 1L;

    final HalfRead behaviour;
    final DenseHashSet<Person> friends = new DenseHashSet<>();
    final String name;

    Person(HalfRead behaviour, String name) {
      this.behaviour = behaviour;
      this.name = name;
    }

    @Override
    public int hashCode() {
      return behaviour == HalfRead.THROWS ? name.hashCode() : hashOfAnyName();
    }

    private int hashOfAnyName() {
      return behaviour == HalfRead.HASHES_WRONGLY ? Objects.hashCode(name) : 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Person person && Objects.equals(name, person.name);
    }

    @Override
    public int compareTo(Person other) {
      return String.valueOf(name).compareTo(String.valueOf(other.name));
    }
  }

  @ParameterizedTest
  @EnumSource(HalfRead.class)
  void everyKeyOfACycleIsFoundAndInOrder(HalfRead behaviour) {
    List<Person> people =
        Items.range(0, 12).map(n -> new Person(behaviour, "p" + n)).stream().toList();
    people.forEach(person -> person.friends.extend(people));

    DenseHashSet<Person> read = Serialized.roundTrip(people.get(7)).friends;
    assertEquals(people.size(), read.len());
    for (Person person : read) {
      assertEquals(people, person.friends.stream().toList());
      assertTrue(people.stream().allMatch(person.friends::contains));
      HashTables.check(person.friends);
    }
  }

  @Test
  void ofKeysThatHaveBecomeEqualTheFirstStaysWithTheLastValue() {
    List<Integer> changed = new ArrayList<>();
    DenseHashMap<List<Integer>, String> map =
        DenseHashMap.of(List.of(1), "a", changed, "b", List.of(2), "c");
    changed.add(1);
    DenseHashMap<List<Integer>, String> read = Serialized.roundTrip(map);
    assertEquals("{[1]=b, [2]=c}", read.toString());
    HashTables.check(read);
  }
}
