package dev.reform.collections.seq;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.core.iter.Extend;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Random operations beside java.util, with the structure checked after each. */
@SuppressWarnings("JdkObsolete") // The model must be a List and a Deque.
class OperationSequenceTest {
  /** Indexes are in percent of the length, so that they stay mostly valid as it changes. */
  record Step(int choice, int first, int second, Integer value) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Integer> percent = Arbitraries.integers().between(-10, 120);
    Arbitrary<Integer> value = Arbitraries.integers().between(0, 9).injectNull(0.1);
    return Combinators.combine(Arbitraries.integers(), percent, percent, value)
        .as(Step::new)
        .list()
        .ofMinSize(40)
        .ofMaxSize(120);
  }

  @Property(tries = 100, seed = "1")
  void aVecAgreesWithAList(@ForAll("steps") List<Step> steps) {
    run(steps, new Vec<>());
  }

  @Property(tries = 50, seed = "2")
  void aVecOfRawPartsAgreesWithAList(@ForAll("steps") List<Step> steps) {
    run(steps, Vec.fromRawParts(new Integer[20], 0));
  }

  @Property(tries = 100, seed = "3")
  void aRingBufAgreesWithAList(@ForAll("steps") List<Step> steps) {
    run(steps, new RingBuf<>());
  }

  @Property(tries = 50, seed = "5")
  void theFacadesOfDropInsAgreeWithAList(@ForAll("steps") List<Step> steps) {
    run(steps, new ArrayList<Integer>().backing());
    run(steps, new ArrayDeque<Integer>().backing());
  }

  @Property(tries = 100, seed = "4")
  void aDListAgreesWithAList(@ForAll("steps") List<Step> steps) {
    run(steps, new DList<>());
  }

  private static <S extends Iterable<Integer> & Extend<Integer>> void run(
      List<Step> steps, S sequence) {
    LinkedList<Integer> model = new LinkedList<>();
    for (Step step : steps) {
      // So many operations remove that it would otherwise be empty most of the time.
      for (int added = 0; added < 3; added++) {
        model.add(model.size() % 7);
        sequence.extendOne(model.getLast());
      }
      int len = Math.min(model.size(), 200);
      List<Operation> operations =
          Operations.of(
              sequence,
              Math.floorDiv(len * step.first(), 100),
              Math.floorDiv(len * step.second(), 100),
              step.value());
      operations.get(new Random(step.hashCode()).nextInt(operations.size())).check(sequence, model);
      Sequences.check(sequence);
    }
  }
}
