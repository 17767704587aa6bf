package dev.reform.bench;

import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.bench.Timing.Sample;
import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Suite;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Test
  void everyPublishedRowComesFromThreeJvms() {
    Suite.all().forEach(row -> assertEquals(3, Plan.of(row, Effort.USUAL).forks(), row.id()));
  }

  @Test
  void eachJvmCountsOnceAndTheirDisagreementIsKept() {
    var figures =
        Timing.combine(
            List.of(
                Map.of(REFORM, new Sample(1, 10, 0), JAVA_UTIL, new Sample(1, 10, 0)),
                Map.of(REFORM, new Sample(1, 40, 32), JAVA_UTIL, new Sample(1, 20, 0))));
    assertEquals(20, figures.get(REFORM).get(Measure.TIME), 1e-9);
    assertEquals(16, figures.get(REFORM).get(Measure.ALLOCATED));
    assertEquals(2, figures.get(JAVA_UTIL).get(Measure.SPREAD));
  }

  @Test
  void aChangeOfPaceAndAStallLeaveTheRatioAlone() {
    List<Sample> ours = turns(10, 10, 10, 16, 16);
    List<Sample> theirs = turns(20, 900, 20, 32, 32);
    assertEquals(10, Timing.inTurns(ours, ours), 1e-9);
    assertEquals(20, Timing.inTurns(theirs, ours), 1e-9);
  }

  @Test
  void aPauseCountsInAContendersOwnJvm() {
    assertEquals(20, Timing.alone(List.of(new Sample(300, 10, 0), new Sample(100, 50, 0))), 1e-9);
  }

  private static List<Sample> turns(double... nanos) {
    return Arrays.stream(nanos).mapToObj(each -> new Sample(1, each, 0)).toList();
  }
}
