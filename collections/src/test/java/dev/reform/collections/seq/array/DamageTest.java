package dev.reform.collections.seq.array;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ConcurrentModificationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The states that racing writers can leave an array in, made by hand. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
  @Test
  void aLengthThatTheArrayLacksDoesNotMakeACopySpin() {
    assertThrows(
        ConcurrentModificationException.class,
        () -> Slots.copy(Slots.NONE, 0, new Object[4], 0, 2));
  }

  @Test
  void aNegativeLengthIsNotTakenForAConsumedCollection() {
    Buffer<String> store = new Buffer<>(new Object[4]);
    store.setRange(0, ArrayStore.CONSUMED);
    assertFalse(store.isConsumed());
    assertThrows(ConcurrentModificationException.class, store::len);
    store.consume();
    assertThrows(IllegalStateException.class, store::len);
  }
}
