package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.seq.Vec;
import dev.reform.core.KeyValue;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A collection is given itself, or another face of itself. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SelfArgumentTest {
  @TestFactory
  Stream<DynamicTest> givenItself() {
    return sweep(430, Face.collectionsAndViews(), specimen -> specimen.target);
  }

  @TestFactory
  Stream<DynamicTest> givenAFreshViewOfItself() {
    return sweep(340, Face.collectionsAndViews(), SelfArgumentTest::freshView);
  }

  @TestFactory
  Stream<DynamicTest> givenAWindowIntoItself() {
    return sweep(
        3,
        List.of(Face.of(Subject.VEC)),
        specimen -> ((Vec<?>) specimen.target).slice(2, 9).unwrap());
  }

  private static Object freshView(Specimen specimen) {
    Face face = specimen.face;
    String verb =
        Stream.of("asMap", "asSet", "asList", "asDeque", "asQueue")
            .filter(face.subject()::has)
            .findFirst()
            .orElseThrow();
    Object view = Binding.call(specimen.backing, verb);
    if (!(view instanceof Map<?, ?> map) || face.is(Map.class)) {
      return view;
    }
    return switch (face.part()) {
      case ITEMS -> map.entrySet();
      case KEYS -> map.keySet();
      case VALUES -> map.values();
    };
  }

  /** The result must be what an equal collection would give, or a refusal that changes nothing. */
  private static Stream<DynamicTest> sweep(
      int least, List<Face> faces, Function<Specimen, Object> self) {
    return CountedSweep.of(
        least,
        faces,
        call -> takesCollection(call) && call.pick() == Call.PRESENT,
        call -> {
          Specimen specimen = call.face().specimen();
          Class<?>[] types = call.method().getParameterTypes();
          if (!types[types.length - 1].isInstance(self.apply(specimen))) {
            return 0;
          }
          List<String> before = specimen.contents();
          Outcome outcome = make(call, specimen, self.apply(specimen));
          Specimen twin = call.face().specimen();
          Outcome expected = make(call, twin, self.apply(call.face().specimen()));
          if (outcome.thrown() instanceof IllegalArgumentException && expected.thrown() == null) {
            assertEquals(before, specimen.contents());
          } else {
            assertEquals(expected.toString(), outcome.toString());
            call.face().subject().assertYields(twin.contents(), specimen.contents());
          }
          specimen.assertSound();
          return 1;
        });
  }

  private static boolean takesCollection(Call call) {
    return Arrays.stream(call.method().getParameterTypes())
        .anyMatch(type -> Iterable.class.isAssignableFrom(type) || type == Map.class);
  }

  private static Outcome make(Call call, Specimen specimen, Object last) {
    Object[] arguments = call.arguments(specimen);
    arguments[arguments.length - 1] = last;
    return Outcome.settled(call.prepare(specimen, arguments));
  }

  @ParameterizedTest
  @EnumSource(Subject.class)
  void extendingByItsOwnIteratorEnds(Subject subject) {
    Verbs.All collection = subject.filled(Verbs.All.class, ids(0, 20));
    collection.extend(collection.iter());
    assertEquals(subject.isKeyed() ? 20 : 40, collection.len());
    subject.assertSound(collection);
  }

  @ParameterizedTest
  @EnumSource(Subject.class)
  void extendingByAnAdaptorOfItsOwnIteratorAddsAll(Subject subject) {
    Verbs.All collection = subject.filled(Verbs.All.class, ids(0, 20));
    Iterator<Object> others = subject.items(ids(20, 40)).iterator();
    collection.extend(collection.iter().map(own -> others.next()));
    subject.assertHolds(subject.items(ids(0, 40)), collection);
  }

  @ParameterizedTest
  @EnumSource(Subject.class)
  void extendingByItsOwnDrainRestoresIt(Subject subject) {
    Verbs.All collection = subject.filled(Verbs.All.class, ids(0, 20));
    collection.extend(collection.drain());
    subject.assertHolds(subject.items(ids(0, 20)), collection);
  }

  /** Those that can hold themselves without hashing or comparing themselves. */
  static List<Face> containers() {
    return Stream.concat(Face.collections().stream(), Face.wholeViews().stream())
        .filter(face -> face.subject().isMap() || face.subject().has("dedup"))
        .filter(face -> face.subject().holdsAnyObject())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("containers")
  void toStringEndsWhenItHoldsItself(Face face) {
    Specimen specimen = face.specimen(List.of());
    Object self = specimen.target;
    specimen.backing.extendOne(
        face.subject().isMap() ? new KeyValue<>(specimen.key(1), self) : self);
    assertTrue(self.toString().contains("(this "), self::toString);
  }
}
