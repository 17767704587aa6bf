package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After {@code intoIter}, nothing works but {@code toString}. */
class ConsumedTest {
  @TestFactory
  Stream<DynamicTest> everyMethodOfACollectionRefusesAtOnce() {
    return Call.sweep(
        Face.collections(),
        call -> !call.is("toString"),
        call -> assertNamesIntoIter(Outcome.of(call.prepare(consumed(call.face())))));
  }

  @TestFactory
  Stream<DynamicTest> everyMethodOfAViewOrDropInRefuses() {
    return Call.sweep(
        Face.views(),
        call -> !call.is("toString") && !hasIdentity(call) && worksWhenLive(call),
        call -> assertNamesIntoIter(call.make(consumed(call.face()))));
  }

  @TestFactory
  Stream<DynamicTest> everyHandleRefusesToTouchAnElement() {
    return Call.sweep(
        Face.handles(),
        call -> call.is("next|get.*|set|update|key|insert|take|or.*|at|tryAdvance|forEach.*"),
        call -> {
          if (!call.is("getExactSizeIfKnown|getComparator") && worksWhenLive(call)) {
            assertNamesIntoIter(call.make(consumed(call.face())));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aConsumedArgumentIsRefusedAndNothingChanges() {
    return Call.sweep(
        Face.collections(),
        call -> List.of(call.method().getParameterTypes()).contains(call.face().api()),
        call -> {
          Specimen specimen = call.face().specimen();
          List<String> before = specimen.contents();
          Supplier<Object> prepared = call.prepare(specimen);
          specimen.other.intoIter();
          assertNamesIntoIter(Outcome.settled(prepared));
          assertEquals(before, specimen.contents());
        });
  }

  @TestFactory
  Stream<DynamicTest> everyIntoVerbConsumes() {
    return Call.sweep(
        Face.collections(),
        call -> call.is("into.*"),
        call -> {
          for (List<Integer> ids : List.of(List.<Integer>of(), Specimen.IDS)) {
            Specimen specimen = call.face().specimen(ids);
            assertEquals(ids.size(), ((List<?>) call.make(specimen).result()).size());
            assertNamesIntoIter(Outcome.of(specimen.backing::len));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("dev.reform.collections.contract.Face#collectionsAndViews")
  void toStringStillAnswersButSerializationDoesNot(Face face) {
    Object target = consumed(face).target;
    assertTrue(target.toString().contains("consumed"), target::toString);
    if (target instanceof Serializable) {
      assertNamesIntoIter(Outcome.of(() -> Serialized.bytes(target)));
    }
  }

  private static Specimen consumed(Face face) {
    Specimen specimen = face.specimen();
    specimen.backing.intoIter();
    return specimen;
  }

  /** Queues and value collections are equal only to themselves, and need not look inside. */
  private static boolean hasIdentity(Call call) {
    Face face = call.face();
    return call.is("equals|hashCode")
        && !(face.is(List.class) || face.is(Set.class) || face.is(Map.class));
  }

  private static boolean worksWhenLive(Call call) {
    return call.make(call.face().specimen()).thrown() == null;
  }

  private static void assertNamesIntoIter(Outcome outcome) {
    assertTrue(
        outcome.thrown() instanceof IllegalStateException refusal
            && String.valueOf(refusal.getMessage()).contains("intoIter"),
        outcome::toString);
  }
}
