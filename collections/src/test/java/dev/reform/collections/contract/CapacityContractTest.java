package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Arrays and tables that grow. */
@ParameterizedClass
@MethodSource("subjects")
record CapacityContractTest(Subject subject) {
  static List<Subject> subjects() {
    return Subject.oneOfEachClass().stream().filter(subject -> subject.has("reserve")).toList();
  }

  private Verbs.Growing withCapacity(int capacity) {
    Method factory = Signatures.method(subject.type, "withCapacity", int.class);
    return Binding.bind(Verbs.Growing.class, Binding.call(factory, null, capacity));
  }

  /** Adds keys with no gaps, so that an array indexed by key needs one slot for each. */
  private void fill(Verbs.Growing growing, int len) {
    for (int id = growing.len(); id < len; id++) {
      growing.extendOne(
          subject.domain == Domain.SMALL_INTS ? subject.item(id, id) : subject.item(id));
    }
  }

  @Test
  void anEmptyOneHoldsNoArray() {
    Verbs.Growing fresh = subject.empty(Verbs.Growing.class);
    assertEquals(0, fresh.capacity());
    assertEquals(0, withCapacity(0).capacity());
    Verbs.Growing emptied = subject.filled(Verbs.Growing.class, ids(0, 100));
    emptied.clear();
    emptied.shrinkToFit();
    assertEquals(0, emptied.capacity());
    assertEquals(Snapshot.of(fresh).slots(), Snapshot.of(emptied).slots());
  }

  @Test
  void holdsWhatItPromisedWithoutGrowing() {
    List<BiConsumer<Verbs.Growing, Integer>> reserves =
        List.of(
            Verbs.Growing::reserve,
            Verbs.Growing::reserveExact,
            (growing, more) -> assertEquals(growing.tryReserve(more).unwrap(), growing.capacity()));
    for (int size : new int[] {1, 2, 7, 64, 100}) {
      Verbs.Growing growing = withCapacity(size);
      assertFillsUpTo(size, growing);
      for (var reserve : reserves) {
        reserve.accept(growing, size);
        assertFillsUpTo(growing.len() + size, growing);
      }
    }
  }

  private void assertFillsUpTo(int len, Verbs.Growing growing) {
    int capacity = growing.capacity();
    assertTrue(capacity >= len, () -> capacity + " is less than " + len);
    fill(growing, capacity);
    assertEquals(capacity, growing.capacity());
    subject.assertSound(growing);
  }

  @Test
  void growsGeometricallyEvenWhenReservingOneAtATime() {
    Verbs.Growing growing = withCapacity(0);
    Set<Integer> capacities = new HashSet<>();
    for (int len = 1; len <= 5000; len++) {
      growing.reserve(1);
      fill(growing, len);
      capacities.add(growing.capacity());
    }
    assertTrue(capacities.size() < 30, capacities::toString);
  }

  @Test
  void clearAndDrainKeepTheCapacity() {
    Verbs.Growing growing = withCapacity(0);
    fill(growing, 100);
    int capacity = growing.capacity();
    assertEquals(100, growing.drain().count());
    assertEquals(capacity, growing.capacity());
    fill(growing, 100);
    growing.clear();
    assertEquals(capacity, growing.capacity());
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void shrinkingKeepsTheContentsAndLookUpsStillEnd() {
    for (int len = 1; len <= 17; len++) {
      Verbs.Growing growing = withCapacity(1000);
      fill(growing, len);
      List<Object> before = list(growing);
      growing.shrinkToFit();
      assertTrue(growing.capacity() >= len && growing.capacity() <= 64);
      subject.assertHolds(before, growing);
      if (subject.isKeyed()) {
        assertEquals(none(), Binding.bind(Verbs.Keyed.class, growing).get(subject.key(99)));
      }
    }
  }

  @Test
  void refusesWhatCanNeverFit() {
    int huge = Integer.MAX_VALUE;
    assertRefused(IllegalArgumentException.class, () -> withCapacity(-5), -5);
    assertRefused(IllegalArgumentException.class, () -> withCapacity(huge), huge, "limit");
    Verbs.Growing growing = subject.filled(Verbs.Growing.class, ids(0, 13));
    int capacity = growing.capacity();
    assertRefused(IllegalArgumentException.class, () -> growing.reserve(-5), -5);
    assertRefused(IllegalArgumentException.class, () -> growing.reserveExact(-5), -5);
    assertRefused(IllegalArgumentException.class, () -> growing.tryReserve(-5), -5);
    assertRefused(IllegalArgumentException.class, () -> growing.reserve(huge), huge, "limit");
    assertRefused(IllegalArgumentException.class, () -> growing.reserveExact(huge), huge, "limit");
    assertInstanceOf(IllegalArgumentException.class, growing.tryReserve(huge).unwrapErr());
    assertEquals(capacity, growing.capacity());
    subject.assertHolds(subject.items(ids(0, 13)), growing);
  }
}
