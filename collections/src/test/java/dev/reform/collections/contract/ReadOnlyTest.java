package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reading never writes, so threads can share a collection that is no longer changed. */
class ReadOnlyTest {
  /** Any method that is not named here, a new one included, is held to be a read. */
  private static final String WRITES =
      "(add|compute|dedup|drain|extend|insert|into|offer|poll|pop|push|put|remove|replace|reserve"
          + "|retain|rotate|set|splice|swap|take|orInsert).*|.*(union|intersect|ifference)With"
          + "|and|andModify|append|clear|ensureCapacity|fill|makeContiguous|merge|not|or|prepend"
          + "|resize(With)?|reverse|shrinkToFit|sort(ByKey)?|split(Off|After|Before)|trimToSize"
          + "|truncate|tryReserve|update|xor";

  private static boolean reads(Call call) {
    boolean refreshes = call.face().subject() == Subject.LRU_CACHE && call.is("get.*|at|entry");
    return !call.is(WRITES) && !refreshes;
  }

  /** Leaves holes and spare room, which a read might be tempted to tidy. */
  private static Specimen worn(Face face) {
    Specimen specimen = face.specimen();
    if (face.subject().isKeyed() && !face.isHandle()) {
      Verbs.Keyed keyed = Binding.bind(Verbs.Keyed.class, specimen.backing);
      List.of(2, 4, 10, 40).forEach(id -> keyed.remove(specimen.key(id)));
    }
    return specimen;
  }

  @TestFactory
  Stream<DynamicTest> noReadChangesAnyField() {
    return Call.sweep(
        Face.all(),
        // A Summary stores its totals in the nodes, in a way that is safe in a race.
        call -> reads(call) && !call.is("summary"),
        call -> {
          Specimen specimen = worn(call.face());
          Supplier<Object> prepared = call.prepare(specimen);
          Object both =
              new Object[] {Binding.unbind(specimen.backing), Binding.unbind(specimen.other)};
          Snapshot before = Snapshot.of(both);
          Outcome.settled(prepared);
          assertTrue(before.sameAs(Snapshot.of(both)), "A field or array was written");
        });
  }

  @ParameterizedTest
  @EnumSource(Subject.class)
  void serializingChangesNoFieldButAWriteIsSeen(Subject subject) {
    Specimen specimen = worn(Face.of(subject));
    Snapshot before = Snapshot.of(specimen.backing);
    Serialized.bytes(specimen.target);
    assertTrue(before.sameAs(Snapshot.of(specimen.backing)));
    specimen.add(List.of(7));
    assertFalse(before.sameAs(Snapshot.of(specimen.backing)));
  }

  @Test
  void threadsThatShareACollectionAllReadTheSame() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Face face :
          Stream.concat(Face.collections().stream(), Face.dropIns().stream()).toList()) {
        Specimen shared = worn(face);
        List<Supplier<Object>> reads =
            Call.on(face).stream()
                .filter(call -> reads(call) && !call.takesCallback())
                .map(call -> call.prepare(shared))
                .toList();
        Callable<List<String>> readAll =
            () -> reads.stream().map(read -> Outcome.settled(read).toString()).toList();
        List<Future<List<String>>> answers = threads.invokeAll(Collections.nCopies(8, readAll));
        List<String> alone = readAll.call();
        for (Future<List<String>> answer : answers) {
          assertEquals(alone, answer.get(), face.name());
        }
      }
    } finally {
      threads.shutdown();
    }
  }
}
