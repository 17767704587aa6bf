package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.ids;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.core.iter.Items;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A comparator, {@code hashCode}, {@code equals} or callback throws at its n-th call. */
class ThrowingCallbackTest {
  /** The verbs that decide about many elements, and keep what they had decided. */
  private static final String BULK =
      "sort|retain.*|dedup.*|append|extend|(add|put|remove|replace)All|removeIf|.*With";

  @TestFactory
  Stream<DynamicTest> aSingleOperationLeavesTheCollectionAsItWas() {
    return Call.sweep(
        Face.all(),
        call -> !call.is(BULK + "|intoSortedVec") || call.is("orInsertWith"),
        call ->
            Fuse.atEveryCall(
                fuse -> {
                  Specimen specimen = call.face().ticking(fuse);
                  List<String> before = specimen.contents();
                  if (blows(call.prepare(specimen), fuse)) {
                    assertEquals(before, specimen.contents());
                    specimen.assertSound();
                  }
                }));
  }

  @TestFactory
  Stream<DynamicTest> aBulkOperationLosesAndDoublesNothing() {
    return Call.sweep(
        Face.all(),
        call -> call.is(BULK),
        call -> {
          Specimen finished = call.face().ticking(new Fuse());
          List<String> before = finished.contents();
          call.make(finished);
          List<String> after = finished.contents();
          Fuse.atEveryCall(fuse -> assertStopsBetween(before, after, call, fuse));
        });
  }

  private static void assertStopsBetween(
      List<String> before, List<String> after, Call call, Fuse fuse) {
    Specimen specimen = call.face().ticking(fuse);
    Supplier<Object> prepared = call.prepare(specimen);
    if (!blows(prepared, fuse)) {
      return;
    }
    List<String> now = specimen.contents();
    assertBetween(before, now, after);
    assertBetween(keys(before), keys(now), keys(after));
    if (call.is("append")) {
      call.face().subject().assertSound(specimen.other);
      Set<String> kept = new HashSet<>(keys(now));
      kept.addAll(keys(Specimen.texts(specimen.other)));
      assertEquals(Set.copyOf(keys(after)), kept, "the keys of both");
      assertTrue(now.size() + specimen.other.len() <= before.size() + 9, "doubled");
    }
    specimen.assertSound();
  }

  private static boolean blows(Supplier<Object> call, Fuse fuse) {
    return fuse.blowsDuring(() -> Outcome.settled(call));
  }

  private static List<String> keys(List<String> items) {
    return items.stream().map(item -> item.substring(0, (item + "=").indexOf('='))).toList();
  }

  /** Checks that each item is there as often as before, as after, or some number between. */
  private static void assertBetween(List<String> before, List<String> now, List<String> after) {
    Map<String, int[]> counts = new HashMap<>();
    List<List<String>> stages = List.of(before, now, after);
    for (int stage = 0; stage < 3; stage++) {
      for (String item : stages.get(stage)) {
        counts.computeIfAbsent(item, unused -> new int[3])[stage]++;
      }
    }
    counts.forEach(
        (item, count) ->
            assertTrue(
                (count[1] - count[0]) * (count[1] - count[2]) <= 0,
                () -> item + " is lost or doubled in " + now));
  }

  /** Growth, compaction, splits and merges each happen at their own sizes. */
  @ParameterizedTest
  @MethodSource("comparing")
  void anInsertionOrRemovalIsAllOrNothingAtEverySize(Subject subject) {
    Face face = Face.of(subject);
    for (int size : List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 16, 17, 24, 31, 32, 33, 64, 65)) {
      for (Call call : Call.on(face)) {
        if (call.is("insert|take|push|pop|popFirst") && call.pick() != Call.PRESENT + 1) {
          Fuse.atEveryCall(
              fuse -> {
                Specimen specimen = new Specimen(face, fuse, true, evenIds(size));
                List<String> before = specimen.contents();
                if (blows(call.prepare(specimen), fuse)) {
                  assertEquals(before, specimen.contents(), call + " at size " + size);
                  specimen.assertSound();
                }
              });
        }
      }
    }
  }

  static List<Subject> comparing() {
    return Subject.where(each -> each.domain.isObjects() && (each.isKeyed() || each.isHeap()));
  }

  @ParameterizedTest
  @EnumSource(Subject.class)
  void aSourceThatFailsLeavesWhatWasThereAndAPrefixOfItself(Subject subject) {
    int failures =
        Fuse.atEveryCall(
            fuse -> {
              Verbs.All collection = subject.filled(Verbs.All.class, ids(0, 5));
              Items<Object> source =
                  Items.range(5, 25)
                      .map(
                          id -> {
                            fuse.tick();
                            return subject.item(id);
                          });
              fuse.blowsDuring(() -> collection.extend(source));
              subject.assertHolds(subject.items(ids(0, Math.max(5, collection.len()))), collection);
            });
    assertEquals(20, failures);
  }
}
