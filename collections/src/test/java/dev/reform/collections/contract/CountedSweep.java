package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** A sweep whose check does not apply to every call, and so could pass by checking nothing. */
final class CountedSweep {
  private CountedSweep() {}

  /**
   * Returns the tests of {@link Call#sweep}, and a last one that fails if too few cases ran.
   *
   * @param least a little under the count on JDK 17; later JDKs give the views more methods
   * @param check checks one call, and returns the number of cases that it ran
   */
  static Stream<DynamicTest> of(
      int least, List<Face> faces, Predicate<Call> wanted, ToIntFunction<Call> check) {
    AtomicInteger ran = new AtomicInteger();
    return Stream.concat(
        Call.sweep(faces, wanted, call -> ran.addAndGet(check.applyAsInt(call))),
        Stream.of(
            dynamicTest(
                "at least " + least + " cases ran",
                () ->
                    assertTrue(
                        ran.get() >= least, () -> "Only " + ran + " of " + least + " ran"))));
  }
}
