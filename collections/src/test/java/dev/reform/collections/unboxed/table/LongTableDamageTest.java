package dev.reform.collections.unboxed.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

/** The damage that racing writers can do. The checker must see it, and no call may hang on it. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongTableDamageTest {
  private static LongTable<Long> sound() {
    LongTable<Long> table = LongTable.ofNumbers();
    LongStream.range(0, 100).forEach(table::findOrAdd);
    LongStream.of(LongChosenKeys.atTheEnd(5)).forEach(table::findOrAdd);
    table.remove(7);
    LongSoundness.check(table);
    return table;
  }

  /** Racing writers lose counts, so that a table fills up without growing. */
  private static LongTable<Long> withNoEmptySlot() {
    LongTable<Long> table = sound();
    long first = 1000;
    for (int slot = 0; slot < table.slots(); slot++) {
      table.keys[slot] = first + slot;
    }
    table.reach = 10 * table.slots() - 1;
    return table;
  }

  private static void assertDamaged(Executable call) {
    String message = assertThrows(ConcurrentModificationException.class, call).getMessage();
    assertTrue(message.contains("threads"), message);
  }

  @Test
  void theCheckerSeesEachKindOfDamage() {
    List<Consumer<LongTable<Long>>> faults =
        List.of(
            table -> table.size--,
            table -> table.hasZero = false,
            table -> table.seed = 1,
            table -> table.reach = 0,
            table -> table.totalDistance++,
            table -> table.occupancy.counts[0]++,
            table -> table.keys[table.find(8)] = 9,
            table -> table.setNumberAt(emptySlot(table), 1));
    for (Consumer<LongTable<Long>> fault : faults) {
      LongTable<Long> table = sound();
      fault.accept(table);
      assertThrows(AssertionError.class, () -> LongSoundness.check(table));
    }
  }

  private static int emptySlot(LongTable<?> table) {
    int slot = 0;
    while (table.keyAt(slot) != 0) {
      slot++;
    }
    return slot;
  }

  @Test
  void everyOperationEndsInATableWithNoEmptySlot() {
    assertTrue(withNoEmptySlot().find(-5) < 0);
    assertTrue(withNoEmptySlot().remove(1005));
    assertDamaged(() -> withNoEmptySlot().findOrAdd(-5));
  }

  @Test
  void aSizeThatCountsLostKeysIsReportedByAWalk() {
    for (boolean backwards : new boolean[] {false, true}) {
      LongTable<Long> table = sound();
      table.size += 2;
      assertDamaged(() -> table.forEach(table.cursor(), backwards, (key, value) -> {}));
    }
  }

  @Test
  void racingWritersAllFinish() throws InterruptedException {
    AtomicInteger finished = new AtomicInteger();
    for (int round = 0; round < 200; round++) {
      LongTable<Long> table = LongTable.ofNumbers();
      Runnable writer =
          () -> {
            for (long step = 0; step < 3000; step++) {
              try {
                table.findOrAdd(step % 700 * 1001);
                table.remove(step % 300 * 1001);
              } catch (ConcurrentModificationException | IndexOutOfBoundsException damage) {
                break;
              }
            }
            finished.incrementAndGet();
          };
      Thread other = new Thread(writer);
      other.start();
      writer.run();
      other.join();
    }
    assertEquals(400, finished.get());
  }
}
