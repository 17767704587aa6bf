package dev.reform.bench.workload;

import dev.reform.bench.program.ProgramWorkload;
import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.KeyKind;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;

/** Gives every contender java.util's code, so that any ratio other than 1 is noise. */
public final class ControlWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    Workload real = row.keys() == KeyKind.NONE ? new ProgramWorkload() : new HashWorkload();
    return real.prepare(row, Contender.JAVA_UTIL, input);
  }
}
