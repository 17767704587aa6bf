package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.core.iter.Extend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Memory runs out, and limits are met, in a forked JVM with a small heap. */
class SmallHeapTest {

  private static final int CHUNK = 8 << 10;
  private static final byte[][] ballast = new byte[1 << 13][];

  @Test
  void everyCollectionSurvives(@TempDir Path directory) throws Exception {
    Path log = directory.resolve("log");
    Process fork =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(fork.waitFor(120, TimeUnit.SECONDS), "The fork hangs");
    } finally {
      fork.destroyForcibly();
    }
    assertEquals(0, fork.exitValue(), Files.readString(log));
  }

  /** Runs in the fork. */
  public static void main(String[] arguments) {
    List<Executable> checks = new ArrayList<>();
    for (Subject subject : Subject.values()) {
      checks.add(named(subject, () -> aFailedInsertionChangesNothing(subject)));
      checks.add(named(subject, () -> aFailedReservationChangesNothing(subject)));
    }
    for (Face face : SerializationTest.wholeFaces()) {
      checks.add(named(face, () -> aStreamIsNotTakenAtItsWord(face)));
    }
    assertAll(checks);
  }

  private static Executable named(Object name, Executable check) {
    return () -> {
      try {
        check.execute();
      } catch (Throwable failure) {
        Arrays.fill(ballast, null);
        throw new AssertionError(name + ": " + failure, failure);
      }
    };
  }

  @SuppressWarnings("unchecked")
  private static void aFailedInsertionChangesNothing(Subject subject) {
    int count = subject.domain == Domain.BITS ? 1 << 18 : subject.isMap() ? 1 << 12 : 1 << 15;
    List<Object> items = IntStream.range(0, count).mapToObj(subject::item).toList();
    // Some are added first, so that no class is left to be loaded when there is no room for it.
    Verbs.All collection = subject.filled(Verbs.All.class, ids(0, 300));
    Extend<Object> direct = (Extend<Object>) Binding.unbind(collection);
    int added = 300;
    leaveLittleRoom();
    try {
      for (; added < count; added++) {
        direct.extendOne(items.get(added));
      }
      Arrays.fill(ballast, null);
      fail("Memory did not run out");
    } catch (OutOfMemoryError expected) {
      Arrays.fill(ballast, null);
    }
    // What failed may have been the Option that reports a finished insertion.
    int len = subject.isKeyed() && collection.len() == added + 1 ? added + 1 : added;
    subject.assertHolds(items.subList(0, len), collection);
    collection.extend(items.subList(len, len + 100));
    subject.assertHolds(items.subList(0, len + 100), collection);
  }

  private static void leaveLittleRoom() {
    int chunks = 0;
    try {
      for (; chunks < ballast.length; chunks++) {
        ballast[chunks] = new byte[CHUNK];
      }
    } catch (OutOfMemoryError full) {
      ballast[chunks - 1] = null;
    }
  }

  private static void aFailedReservationChangesNothing(Subject subject) {
    // Within the collection's limit, and more than the heap holds.
    int huge = subject.isMap() ? 1 << 26 : 1 << 28;
    Verbs.All collection = subject.filled(Verbs.All.class, ids(0, 30));
    if (subject.has("reserve")) {
      Verbs.Growing growing = Binding.bind(Verbs.Growing.class, collection);
      int capacity = growing.capacity();
      assertInstanceOf(OutOfMemoryError.class, growing.tryReserve(huge).unwrapErr());
      assertThrows(OutOfMemoryError.class, () -> growing.reserve(huge));
      assertThrows(IllegalArgumentException.class, () -> growing.reserve(Integer.MAX_VALUE));
      assertEquals(capacity, growing.capacity());
    }
    if (subject.has("resize")) {
      Verbs.Stack stack = Binding.bind(Verbs.Stack.class, collection);
      assertThrows(OutOfMemoryError.class, () -> stack.resize(huge, subject.key(0)));
    }
    if (subject.domain == Domain.SMALL_INTS) {
      assertThrows(OutOfMemoryError.class, () -> collection.extendOne(subject.item(huge - 1, 0)));
    }
    collection.extendOne(subject.item(30));
    subject.assertHolds(subject.items(ids(0, 31)), collection);
  }

  private static void aStreamIsNotTakenAtItsWord(Face face) {
    for (int len : new int[] {1 << 22, 1 << 26, 1 << 28, Integer.MAX_VALUE - 8}) {
      byte[] bytes = HostileStreamTest.claiming(len, face);
      IOException refusal = assertThrows(IOException.class, () -> Serialized.read(bytes));
      assertFalse(refusal.getCause() instanceof OutOfMemoryError);
    }
  }
}
