package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Measure;
import dev.reform.collections.tree.Summary;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With its module, each tool gives every value back right. */
@Tag("kryo")
class ModuleContractTest {
  @TestFactory
  Stream<DynamicTest> everyValueComesBackRight() {
    return Tool.withModule().stream()
        .flatMap(
            tool ->
                Sample.all().stream()
                    .filter(sample -> sample.json() != null || !(tool instanceof Json))
                    .map(
                        sample ->
                            dynamicTest(
                                tool + ": " + sample,
                                () ->
                                    sample.assertSameAs(
                                        tool.pass(sample.value(), sample.type())))));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void theJsonIsTheSameInAllAndNeverChanges(Json json) {
    for (Sample sample : Sample.all()) {
      if (sample.json() != null) {
        assertEquals(sample.json(), json.write(sample.value(), sample.type()), sample.name());
        assertEquals(sample.json(), json.write(sample.value()), sample.name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#withModule")
  void aConsumedCollectionIsNotWrittenAsEmpty(Tool tool) {
    Vec<Long> vec = Vec.of(1L);
    assertEquals(1, vec.intoIter().len());
    assertTrue(Failure.of(() -> tool.pass(vec, Vec.class)).contains("intoIter"));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#withModule")
  void aSummaryOrAMeasureIsRefused(Tool tool) {
    Object sum = BTreeMap.from(Map.of(1, 2)).summary(0, (key, value) -> value, Integer::sum);
    assertThrows(RuntimeException.class, () -> tool.pass(sum, Summary.class));
    Measure<Integer, Integer, Integer> measure = Measure.of(0, (key, value) -> value, Integer::sum);
    assertThrows(RuntimeException.class, () -> tool.pass(measure, Measure.class));
  }
}
