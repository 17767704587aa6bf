package dev.reform.collections.seq;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.core.iter.Extend;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every operation, with every argument, from every small state. */
@SuppressWarnings("JdkObsolete") // The model must be a List and a Deque.
class SmallCasesTest {
  private static final int MAX = 9;

  @Test
  void aRingBufAtEveryHeadLengthAndCapacity() {
    for (int len = 0; len <= MAX; len++) {
      Collection<Operation> operations = operations(new RingBuf<>(), len);
      for (int capacity = len; capacity <= MAX; capacity++) {
        for (int head = 0; head < Math.max(1, capacity); head++) {
          for (Operation operation : operations) {
            check(
                operation,
                Sequences.emptyRing(capacity, head),
                len,
                "capacity " + capacity + ", head " + head);
          }
          RingBuf<Integer> consumed = Sequences.emptyRing(capacity, head);
          consumed.extend(elements(len));
          assertEquals(elements(len), Operation.list(consumed.intoIter()));
        }
      }
    }
  }

  @Test
  void aVecWithAndWithoutRoom() {
    for (int len = 0; len <= 6; len++) {
      for (Operation operation : operations(new Vec<>(), len)) {
        for (int spare : new int[] {0, 1, MAX}) {
          check(operation, Vec.withCapacity(len + spare), len, spare + " spare");
        }
      }
    }
  }

  @Test
  void aDListAtEveryLength() {
    for (int len = 0; len <= MAX; len++) {
      for (Operation operation : operations(new DList<>(), len)) {
        check(operation, new DList<>(), len, "linked");
      }
    }
  }

  private static <S extends Iterable<Integer> & Extend<Integer>> void check(
      Operation operation, S sequence, int len, String state) {
    LinkedList<Integer> model = new LinkedList<>(elements(len));
    model.forEach(sequence::extendOne);
    try {
      operation.check(sequence, model);
      Sequences.check(sequence);
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError(operation + " at length " + len + ", " + state, failure);
    }
  }

  private static Collection<Operation> operations(Object sample, int len) {
    Map<String, Operation> distinct = new LinkedHashMap<>();
    for (int i = -1; i <= len + 1; i++) {
      for (int j = -1; j <= len + 1; j++) {
        for (Operation operation : Operations.of(sample, i, j, i % 2 == 0 ? null : 99)) {
          // The code of a sub-list knows nothing of the layout under it, so a few are enough.
          if (!operation.name().contains("sub-list") || (j == len - 1 && i % 3 == 1) || len < 3) {
            distinct.putIfAbsent(operation.name(), operation);
          }
        }
      }
    }
    return distinct.values();
  }

  private static List<Integer> elements(int len) {
    return Arrays.asList(3, 0, 0, 8, null, 1, 5, 3, 7).subList(0, len);
  }
}
