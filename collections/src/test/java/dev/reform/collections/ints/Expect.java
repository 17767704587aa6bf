package dev.reform.collections.ints;

import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.iter.DoubleEnded;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Assertions that the tests of this package share. */
final class Expect {
  private Expect() {}

  static <T> List<T> list(Iterable<? extends T> items) {
    List<T> list = new ArrayList<>();
    items.iterator().forEachRemaining(list::add);
    return list;
  }

  /** Reads {@code actual} from both ends in an uneven pattern, and checks its length on the way. */
  static void assertYields(Collection<?> items, DoubleEnded<?> actual) {
    List<?> expected = new ArrayList<>(items);
    int front = 0;
    int back = expected.size();
    for (int step = expected.size(); front < back; step++) {
      if (step % 5 == 0) {
        assertEquals(back - front, actual.len());
      }
      if (step % 3 == 0) {
        assertEquals(some(expected.get(--back)), actual.tryNextBack());
      } else {
        assertEquals(expected.get(front++), actual.next());
      }
    }
    assertEquals(0, actual.len());
    assertFalse(actual.hasNext());
    assertEquals(none(), actual.tryNextBack());
  }

  /** Checks that {@code call} throws, with each of {@code named} in the message. */
  static void assertRefused(Class<? extends Throwable> type, Executable call, Object... named) {
    String message = assertThrows(type, call).getMessage();
    for (Object value : named) {
      assertTrue(message.contains(value.toString()), message);
    }
  }
}
