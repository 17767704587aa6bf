package dev.reform.bench.program;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Specimen;
import dev.reform.bench.suite.Workload;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whole programs, of which one run is one operation. */
public final class ProgramWorkload implements Workload {
  /** The last answer. It is never read: writing it makes the JIT really work one out. */
  static @Nullable Object escaped;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    return new Runs(Libraries.program(row.operation()).orElseGet(() -> amongOthers(row, input)));
  }

  @Override
  public Specimen specimen(Row row, Contender contender, Input input) {
    Supplier<Outcome> program =
        Libraries.program(row.operation())
            .orElseGet(() -> routine(row, new Routines(input.prose()).byName()));
    return new Specimen(() -> program.get().kept(), 1);
  }

  /**
   * Runs every routine once, as a real program has several kinds of key. With only one, the JIT
   * would compile our fresh copy of the library for it, which it cannot do for the JVM's java.util.
   */
  private static Supplier<Outcome> amongOthers(Row row, Input input) {
    Map<String, Supplier<Outcome>> routines = new Routines(input.prose()).byName();
    routines.values().forEach(routine -> escaped = routine.get().answer());
    return routine(row, routines);
  }

  private static Supplier<Outcome> routine(Row row, Map<String, Supplier<Outcome>> routines) {
    return Objects.requireNonNull(routines.get(row.operation()), row.id());
  }

  private record Runs(Supplier<Outcome> program) implements Batch {
    @Override
    public int operations() {
      return 1;
    }

    @Override
    public long run() {
      escaped = answer();
      return 0;
    }

    @Override
    public Object answer() {
      return program.get().answer();
    }
  }
}
