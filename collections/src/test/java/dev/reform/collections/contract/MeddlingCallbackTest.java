package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A callback changes the structure of the collection that called it. */
class MeddlingCallbackTest {
  private static final List<Integer> EXTRA = ids(100, 170);

  @TestFactory
  Stream<DynamicTest> growingItIsReported() {
    return sweep(specimen -> specimen.add(EXTRA), ConcurrentModificationException.class);
  }

  @TestFactory
  Stream<DynamicTest> clearingItIsReported() {
    return sweep(specimen -> specimen.backing.clear(), ConcurrentModificationException.class);
  }

  @TestFactory
  Stream<DynamicTest> consumingItIsReported() {
    return sweep(specimen -> specimen.backing.intoIter(), IllegalStateException.class);
  }

  /** One step of a spliterator, or the making of an array, has nothing left to spoil afterwards. */
  private static Stream<DynamicTest> sweep(Consumer<Specimen> meddle, Class<?> expected) {
    return CountedSweep.of(
        2000,
        Face.all(),
        call -> call.takesCallback() && !call.is("tryAdvance|toArray"),
        call -> {
          Specimen quiet = call.face().specimen();
          call.make(quiet);
          int cases = 0;
          for (int n : new TreeSet<>(List.of(1, (quiet.callbacks + 1) / 2, quiet.callbacks))) {
            if (n >= 1 && n <= quiet.callbacks) {
              assertReported(call, n, n == quiet.callbacks, meddle, expected);
              cases++;
            }
          }
          return cases;
        });
  }

  private static void assertReported(
      Call call, int n, boolean last, Consumer<Specimen> meddle, Class<?> expected) {
    Specimen specimen = new Specimen(call.face(), new Fuse(n), false, Specimen.IDS);
    Supplier<Object> prepared = call.prepare(specimen);
    List<Outcome> outcome = new ArrayList<>();
    List<String> added = new ArrayList<>();
    specimen.fuse.interfere(
        () -> outcome.add(Outcome.settled(prepared)),
        () -> {
          List<String> before = specimen.contents();
          meddle.accept(specimen);
          if (!specimen.isConsumed()) {
            added.addAll(specimen.contents());
            added.removeAll(before);
          }
        });
    // As in a for-each loop, a change made on seeing an iterator's last item may go unnoticed.
    if (!(last && call.is("forEachRemaining") && outcome.get(0).thrown() == null)) {
      assertTrue(expected.isInstance(outcome.get(0).thrown()), "call " + n + " " + outcome);
    }
    if (!specimen.isConsumed()) {
      assertTrue(Set.copyOf(specimen.contents()).containsAll(added), "The insertions were lost");
      assertFalse(specimen.contents().contains("null"), "A hole is showing");
      specimen.assertSound();
    }
  }

  /** A key's own methods are not expected to be caught meddling, only to do no harm. */
  @TestFactory
  Stream<DynamicTest> aKeyThatGrowsItWhileBeingComparedLeavesItSound() {
    return CountedSweep.of(
        1200,
        Face.collections(),
        call -> call.is("insert|take|remove|push|pop|sort|dedup|replace"),
        call -> {
          AtomicInteger cases = new AtomicInteger();
          Fuse.atEveryCall(
              fuse -> {
                Specimen specimen = call.face().ticking(fuse);
                Supplier<Object> prepared = call.prepare(specimen);
                fuse.interfere(
                    () -> Outcome.of(prepared),
                    () -> {
                      cases.incrementAndGet();
                      specimen.add(EXTRA);
                    });
                specimen.assertSound();
              });
          return cases.get();
        });
  }

  /** What a callback reads in the middle of a bulk removal is made of real elements. */
  @TestFactory
  Stream<DynamicTest> aCallbackMayReadIt() {
    return CountedSweep.of(
        225,
        Face.collectionsAndViews(),
        call -> call.is("retain|removeIf|sort|forEach") && call.takesCallback(),
        call -> {
          Specimen specimen = new Specimen(call.face(), new Fuse(11), false, Specimen.IDS);
          List<String> before = specimen.contents();
          List<String> seen = new ArrayList<>();
          Supplier<Object> prepared = call.prepare(specimen);
          specimen.fuse.interfere(
              () -> assertNull(Outcome.of(prepared).thrown()),
              () -> seen.addAll(specimen.contents()));
          assertFalse(seen.isEmpty());
          seen.forEach(
              item -> assertTrue(count(seen, item) <= count(before, item), seen::toString));
          return 1;
        });
  }

  private static int count(List<String> items, String item) {
    return Collections.frequency(items, item);
  }
}
