package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.seq.Vec;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The verbs that every collection has. */
@ParameterizedClass
@EnumSource(Subject.class)
record CollectionContractTest(Subject subject) {
  private static final List<Integer> SIZES = List.of(0, 1, 2, 9, 150);

  private Verbs.All filled(int from, int to) {
    return subject.filled(Verbs.All.class, ids(from, to));
  }

  private void assertHolds(int from, int to, Verbs.All collection) {
    subject.assertHolds(subject.items(ids(from, to)), collection);
  }

  @Test
  void holdsWhatItWasGiven() {
    for (int size : SIZES) {
      Verbs.All collection = filled(0, size);
      assertHolds(0, size, collection);
      assertEquals(size == 0, collection.isEmpty());
      assertInstanceOf(Iter.class, collection.iterator());
      List<Object> visited = new ArrayList<>();
      collection.forEach(visited::add);
      assertEquals(list(collection), visited);
    }
  }

  @Test
  void clearLeavesItUsable() {
    for (int size : SIZES) {
      Verbs.All collection = filled(0, size);
      collection.clear();
      assertHolds(0, 0, collection);
      collection.extend(subject.items(ids(3, 8)));
      assertHolds(3, 8, collection);
    }
  }

  @Test
  void extendTakesAnyIterable() {
    Verbs.All collection = filled(0, 5);
    Verbs.All source = filled(5, 90);
    collection.extend(source);
    collection.extend(filled(90, 100).intoIter());
    collection.extend(Items.from(subject.items(ids(100, 110))).filter(item -> true));
    collection.extend(Vec.from(subject.items(ids(110, 120))));
    collection.extend(List.of());
    assertHolds(0, 120, collection);
    assertHolds(5, 90, source);
  }

  @Test
  void extendDoesNotTrustTheSizeOfItsSource() {
    for (int claimed : new int[] {0, 3, 500}) {
      List<Object> items = subject.items(ids(2, 40));
      Verbs.All collection = filled(0, 2);
      collection.extend(
          new AbstractCollection<Object>() {
            @Override
            public Iterator<Object> iterator() {
              return items.iterator();
            }

            @Override
            public int size() {
              return claimed;
            }
          });
      assertHolds(0, 40, collection);
    }
  }

  @Test
  void appendMovesEverything() {
    for (int left : SIZES) {
      for (int right : SIZES) {
        Verbs.All collection = filled(0, left);
        Verbs.All other = filled(left, left + right);
        collection.append(other);
        assertHolds(0, 0, other);
        other.extend(subject.items(ids(400, 403)));
        assertHolds(400, 403, other);
        assertHolds(0, left + right, collection);
      }
    }
  }

  @Test
  void copyIsIndependent() {
    for (int size : SIZES) {
      Verbs.All original = filled(0, size);
      Verbs.All copy = original.copy();
      copy.extendOne(subject.item(size));
      assertHolds(0, size, original);
      original.clear();
      assertHolds(0, size + 1, copy);
    }
  }

  @Test
  void drainRemovesAtOnceAndOwnsWhatItYields() {
    for (int size : SIZES) {
      Verbs.All collection = filled(0, size);
      Drain<Object> drain = collection.drain();
      assertHolds(0, 0, collection);
      collection.extend(subject.items(ids(200, 220)));
      subject.assertYields(subject.items(ids(0, size)), drain);
      assertHolds(200, 220, collection);
    }
  }

  @Test
  void retainAsksOnceAboutEachItemInOrder() {
    Verbs.All collection = filled(0, 150);
    List<Object> before = list(collection);
    List<Object> asked = new ArrayList<>();
    Predicate<Object> everyThird = item -> asked.add(item) && asked.size() % 3 == 1;
    if (subject.isMap()) {
      Binding.bind(Verbs.Map.class, collection)
          .retain((key, value) -> everyThird.test(new KeyValue<>(key, value)));
    } else {
      Binding.bind(Verbs.Elements.class, collection).retain(everyThird);
    }
    subject.assertYields(before, asked);
    subject.assertHolds(ids(0, 50).stream().map(i -> asked.get(3 * i)).toList(), collection);
  }

  @Test
  void streamsKeepTheOrderEvenInParallel() {
    for (int size : SIZES) {
      Verbs.All collection = filled(0, size);
      subject.assertYields(list(collection), list(collection.stream()::iterator));
      subject.assertYields(
          list(collection), StreamSupport.stream(collection.spliterator(), true).toList());
    }
  }

  @Test
  void spliteratorIsSizedAndSplitsEvenly() {
    Verbs.All collection = filled(0, 1000);
    Spliterator<Object> back = collection.spliterator();
    assertTrue(back.hasCharacteristics(Spliterator.SIZED | Spliterator.SUBSIZED));
    assertEquals(!subject.isHeap(), back.hasCharacteristics(Spliterator.ORDERED));
    assertEquals(1000, back.estimateSize());
    Spliterator<Object> front = back.trySplit();
    assertEquals(500, (double) front.estimateSize(), 64);
    assertEquals(1000, front.estimateSize() + back.estimateSize());
    List<Object> seen = new ArrayList<>();
    assertTrue(front.tryAdvance(seen::add));
    front.forEachRemaining(seen::add);
    back.forEachRemaining(seen::add);
    assertFalse(back.tryAdvance(seen::add));
    assertEquals(list(collection), seen);
  }

  @Test
  void equalityHashAndTextAreThoseOfJavaUtil() {
    Verbs.All collection = filled(0, 9);
    Object model = inJavaUtil(list(collection));
    assertEquals(model.toString(), collection.toString());
    assertEquals(collection, collection);
    assertNotEquals(collection, model);
    assertNotEquals(collection, null);
    assertNotEquals(collection, filled(0, 8));
    assertNotEquals(collection, filled(1, 10));
    assertEquals(!subject.isHeap(), collection.equals(filled(0, 9)));
    if (!subject.isHeap()) {
      assertEquals(model.hashCode(), collection.hashCode());
    }
  }

  @Test
  void equalsAnotherClassOfTheSameShape() {
    Verbs.All collection = filled(0, 9);
    for (Subject other : Subject.where(this::canHoldTheSame)) {
      if (other.isMap() == subject.isMap()) {
        Verbs.All same = other.empty(Verbs.All.class);
        same.extend(collection);
        boolean expected = !subject.isHeap() && other.isKeyed() == subject.isKeyed();
        assertEquals(expected, collection.equals(same), other.name());
        assertEquals(expected, same.equals(collection), other.name());
        assertTrue(!expected || same.hashCode() == collection.hashCode(), other.name());
      }
    }
  }

  private boolean canHoldTheSame(Subject other) {
    boolean keys = other.domain.isObjects() || other.domain == subject.domain;
    boolean values = !other.hasNumberValues() || other.valueFor("").equals(subject.valueFor(""));
    return keys && values && !other.isHeap();
  }

  @Test
  void differsWithoutFailingFromKeysOfAnotherType() {
    Verbs.All collection = filled(0, 9);
    for (Subject other : Subject.where(each -> each.domain != subject.domain)) {
      assertNotEquals(collection, other.filled(Verbs.All.class, ids(0, 9)), other.name());
    }
  }

  private Object inJavaUtil(List<Object> items) {
    if (!subject.isMap()) {
      return subject.isKeyed() ? new LinkedHashSet<>(items) : items;
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object item : items) {
      map.put(((KeyValue<?, ?>) item).key(), ((KeyValue<?, ?>) item).value());
    }
    return map;
  }
}
