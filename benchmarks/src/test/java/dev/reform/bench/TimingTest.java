package dev.reform.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.bench.Timing.Sample;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {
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
