package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.Items;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A source that cannot fit is refused with the limit, and not by running out of memory. */
class OversizeSourceTest {
  private static final List<Boolean> TOO_MANY = Collections.nCopies(Integer.MAX_VALUE, true);

  private static void assertTooMany(Executable call) {
    assertRefused(IllegalStateException.class, call, "limit");
  }

  @Test
  void aFactoryRefusesIt() {
    assertTooMany(() -> Vec.from(TOO_MANY));
    assertTooMany(() -> RingBuf.from(TOO_MANY));
    assertTooMany(() -> DList.from(TOO_MANY));
    assertTooMany(() -> BinaryHeap.from(TOO_MANY));
    assertTooMany(() -> Bitv.from(TOO_MANY));
    assertTooMany(() -> IntVec.from(Collections.nCopies(Integer.MAX_VALUE, 1)));
    assertTooMany(() -> LongVec.from(Collections.nCopies(Integer.MAX_VALUE, 1L)));
    assertTooMany(
        () -> new DoubleVec().asList().addAll(Collections.nCopies(Integer.MAX_VALUE, 1.0)));
    assertTooMany(() -> new ArrayList<>(TOO_MANY));
    assertTooMany(() -> new PriorityQueue<>(TOO_MANY));
    assertRefused(IllegalArgumentException.class, () -> new ArrayDeque<>(TOO_MANY), "limit");
  }

  @Test
  void extendCountsTheElementsThatAreThereAlready() {
    List<Boolean> oneTooMany = Collections.nCopies(Integer.MAX_VALUE - 8, true);
    for (Extend<Boolean> sequence :
        List.<Extend<Boolean>>of(
            Vec.of(false), RingBuf.of(false), DList.of(false), BinaryHeap.of(false))) {
      assertTooMany(() -> sequence.extend(oneTooMany));
      assertTooMany(() -> sequence.extend(Items.range(0, oneTooMany.size()).map(i -> true)));
      assertEquals("[false]", sequence.toString());
    }
  }

  @Test
  void addAllRefusesIt() {
    for (Collection<Boolean> collection :
        List.of(
            new ArrayList<Boolean>(),
            new ArrayList<Boolean>().subList(0, 0),
            new ArrayDeque<Boolean>(),
            new PriorityQueue<Boolean>(),
            new Vec<Boolean>().asList(),
            new RingBuf<Boolean>().asList(),
            new RingBuf<Boolean>().asDeque(),
            new DList<Boolean>().asDeque(),
            new BinaryHeap<Boolean>().asQueue(),
            new Bitv().asList())) {
      assertTooMany(() -> collection.addAll(TOO_MANY));
      assertEquals(0, collection.size());
    }
  }
}
