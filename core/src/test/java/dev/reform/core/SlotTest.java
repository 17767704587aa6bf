package dev.reform.core;

import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ConcurrentModificationException;
import org.junit.jupiter.api.Test;

class SlotTest {
  @Test
  void holdsAtMostOneValue() {
    Slot<String> slot = new Slot<>();
    assertTrue(slot.isEmpty());
    assertTrue(slot.getMut().isNone());
    assertEquals(none(), slot.replace(null));
    assertFalse(slot.isEmpty());
    assertEquals(some(null), slot.replace("a"));
    assertEquals(some("a"), slot.get());
    assertEquals(some("a"), slot.take());
    assertEquals(none(), slot.take());
  }

  @Test
  void makesAValueOnlyWhenEmpty() {
    Slot<String> slot = new Slot<>();
    assertNull(slot.getOrInsertWith(() -> null));
    assertNull(slot.getOrInsertWith(() -> fail("called")));
    assertEquals("a", new Slot<String>().getOrInsertWith(() -> "a"));
  }

  @Test
  void aHandleWritesUntilTheSlotIsEmptied() {
    Slot<Integer> slot = Slot.of(1);
    Mut<Integer> handle = slot.getMut().unwrap();
    assertEquals(1, handle.set(2));
    assertEquals(20, handle.update(value -> value * 10));
    assertEquals(some(20), slot.replace(3));
    assertEquals(3, handle.get());

    slot.take();
    slot.replace(4);
    assertThrows(ConcurrentModificationException.class, handle::get);
    assertThrows(ConcurrentModificationException.class, () -> handle.set(5));
    assertEquals(some(4), slot.get());
  }

  @Test
  void aCallbackMayNotFillOrEmptyItsSlot() {
    Slot<Integer> slot = Slot.of(1);
    Mut<Integer> handle = slot.getMut().unwrap();
    assertThrows(
        ConcurrentModificationException.class, () -> handle.update(v -> slot.take().unwrap()));
    assertTrue(slot.isEmpty());
    assertThrows(
        ConcurrentModificationException.class,
        () -> slot.getOrInsertWith(() -> slot.replace(2).unwrapOr(3)));
    assertEquals(some(2), slot.get());
  }

  @Test
  void comparesAndPrintsByContents() {
    assertEquals(Slot.of("a"), Slot.of("a"));
    assertEquals(Slot.of("a").hashCode(), Slot.of("a").hashCode());
    assertNotEquals(Slot.of(null), new Slot<>());
    Slot<Object> slot = new Slot<>();
    assertEquals("Slot[]", slot.toString());
    slot.replace("a");
    assertEquals("Slot[a]", slot.toString());
    slot.replace(slot);
    assertEquals("Slot[(this Slot)]", slot.toString());
  }
}
