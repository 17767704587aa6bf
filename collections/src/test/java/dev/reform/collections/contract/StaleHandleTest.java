package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.KeyMut;
import dev.reform.core.Mut;
import dev.reform.core.iter.Items;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** An iterator, Mut, Entry, Slice or sub-list that a structural change has overtaken. */
class StaleHandleTest {
  /** Questions that touch no element, and what java.util lets an iterator refuse first. */
  private static final String HARMLESS =
      "hasNext|hasPrevious|(next|previous)Index|estimateSize|getExactSizeIfKnown"
          + "|(hasC|c)haracteristics|getComparator|trySplit|toString";

  private static List<Face> borrowers() {
    Stream<Face> subLists = Face.views().stream().filter(face -> face.name().endsWith("subList"));
    return Stream.concat(Face.handles().stream(), subLists).toList();
  }

  @TestFactory
  Stream<DynamicTest> everyUseFailsAfterAnInsertion() {
    return sweep(specimen -> specimen.add(List.of(Call.ABSENT)));
  }

  @TestFactory
  Stream<DynamicTest> everyUseFailsAfterChangesThatRestoreTheLength() {
    return sweep(
        specimen -> {
          specimen.backing.clear();
          specimen.add(Specimen.IDS);
        });
  }

  private static Stream<DynamicTest> sweep(Consumer<Specimen> change) {
    return CountedSweep.of(
        2100,
        borrowers(),
        call -> !call.is(HARMLESS),
        call -> {
          if (call.make(call.face().specimen()).thrown() != null) {
            return 0; // It is refused even when fresh.
          }
          Specimen specimen = call.face().specimen();
          change.accept(specimen);
          List<String> before = specimen.contents();
          Outcome outcome = call.make(specimen);
          assertTrue(
              outcome.thrown() instanceof ConcurrentModificationException, outcome::toString);
          assertEquals(before, specimen.contents());
          return 1;
        });
  }

  @TestFactory
  Stream<DynamicTest> everyCallThatChangesTheLengthIsNoticed() {
    return CountedSweep.of(
        2000,
        Face.all(),
        call -> !call.is("into.*"),
        call -> {
          Specimen specimen = call.face().specimen();
          Supplier<Object> prepared = call.prepare(specimen);
          Iterator<?> older = specimen.backing.iter();
          Iterator<?> olderOfOther = specimen.other == null ? null : specimen.other.iter();
          Outcome.settled(prepared);
          int cases = 0;
          if (specimen.backing.len() != Specimen.IDS.size()) {
            assertThrows(ConcurrentModificationException.class, older::next);
            cases++;
          }
          if (olderOfOther != null && specimen.other.isEmpty()) {
            assertThrows(ConcurrentModificationException.class, olderOfOther::next);
            cases++;
          }
          return cases;
        });
  }

  /** Moving the storage may or may not count as structural, but must not misdirect a write. */
  @TestFactory
  Stream<DynamicTest> aHandleNeverWritesAnotherElementAfterTheStorageMoves() {
    return CountedSweep.of(
        310,
        Face.collections().stream().filter(face -> face.subject().has("iterMut")).toList(),
        call -> call.is("reserve.*|tryReserve|shrinkToFit|makeContiguous|copy|get.*|insert|entry"),
        call -> {
          Specimen specimen = call.face().specimen();
          Subject subject = call.face().subject();
          if (subject.isKeyed()) {
            Binding.bind(Verbs.Keyed.class, specimen.backing).remove(subject.key(4));
          }
          Mut<Object> handle = fifthHandle(specimen, subject.key(call.pick()));
          Object pointedAt = handle.get();
          call.make(specimen);
          Outcome outcome = Outcome.of(() -> handle.update(same -> same));
          if (outcome.thrown() instanceof ConcurrentModificationException) {
            return 0;
          }
          assertEquals(new Outcome(pointedAt, null), outcome);
          Object replacement = subject.isMap() ? subject.valueFor("written") : subject.key(999);
          handle.set(replacement);
          assertTrue(
              subject.domain == Domain.BITS
                  || String.join(",", specimen.contents()).contains(replacement.toString()));
          return 1;
        });
  }

  /** Passes over the entry of {@code picked}, since the call may write that one. */
  @SuppressWarnings("unchecked")
  private static Mut<Object> fifthHandle(Specimen specimen, Object picked) {
    return ((Items<Mut<Object>>) Binding.call(specimen.backing, "iterMut"))
        .filter(handle -> !(handle instanceof KeyMut<?, ?> entry && entry.key().equals(picked)))
        .nth(5)
        .unwrap();
  }
}
