package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.SequencedSetView;
import dev.reform.collections.dropin.SequencedView;
import dev.reform.collections.seq.Slice;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** A field of each type by which a program can hold a view. Stored bytes follow these fields. */
final class Holder {
  Object object;
  Serializable serializable;
  Collection<Object> collection;
  List<Object> list;
  Queue<Object> queue;
  Deque<Object> deque;
  Set<Object> set;
  NavigableSet<Object> navigableSet;
  LinkedHashSet<Object> linkedSet;
  SequencedView<Object> sequenced;
  SequencedSetView<Object> sequencedSet;
  Map<Object, Object> map;
  NavigableMap<Object, Object> navigableMap;
  LinkedHashMap<Object, Object> linkedMap;
  Map.Entry<Object, Object> entry;
  Slice<Object> slice;

  /** Returns the fields that can hold {@code value}. */
  static List<Field> fieldsFor(Object value) {
    return Stream.of(Holder.class.getDeclaredFields())
        .filter(field -> field.getType().isInstance(value))
        .toList();
  }

  static Holder with(Field field, Object value) {
    Holder holder = new Holder();
    try {
      field.set(holder, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getName(), e);
    }
    return holder;
  }

  /** Checks the type as well as the contents, since Kryo can store anything in any field. */
  void assertHolds(Field field, Object value) {
    String name = value.getClass().getName() + " in " + field.getName();
    try {
      Object held = field.get(this);
      assertInstanceOf(field.getType(), held, name);
      assertEquals(value.toString(), held.toString(), name);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }
}
