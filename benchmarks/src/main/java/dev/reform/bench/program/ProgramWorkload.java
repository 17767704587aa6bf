package dev.reform.bench.program;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import java.util.Map;
import java.util.function.Supplier;

/** Whole programs, of which one run is one operation. */
public final class ProgramWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    if (Libraries.NAMES.contains(row.operation())) {
      return new Runs(Libraries.program(row.operation()));
    }
    Map<String, Supplier<Outcome>> routines = new Routines(input.prose()).byName();
    // A real program has several kinds of key. With only one, the JIT would compile our fresh
    // copy of the library for that kind, which it cannot do for the JVM's one java.util.
    routines.values().forEach(Supplier::get);
    Supplier<Outcome> routine = routines.get(row.operation());
    if (routine == null) {
      throw row.unsupported(contender);
    }
    return new Runs(routine);
  }

  private record Runs(Supplier<Outcome> program) implements Batch {
    @Override
    public int operations() {
      return 1;
    }

    @Override
    public long run() {
      return System.identityHashCode(program.get().answer());
    }

    @Override
    public Object answer() {
      return program.get().answer();
    }

    @Override
    public Object build() {
      return program.get().kept();
    }
  }
}
