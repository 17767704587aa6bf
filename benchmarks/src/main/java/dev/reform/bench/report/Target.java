package dev.reform.bench.report;

import java.util.Optional;

/**
 * A bound on a reading: a least value for a ratio, and else a greatest.
 *
 * @param rows the id of one row, or the pattern of several whose mean is bound
 */
record Target(String area, String rows, Reading reading, double bound) {
  Optional<Double> figure(Run run) {
    return reading.in(run, rows);
  }

  /** Tells whether the run has a figure, and one on the wrong side of the bound. */
  boolean isMissed(Run run) {
    return figure(run).filter(it -> isLeast() ? it < bound : it > bound).isPresent();
  }

  /** Returns a condition, such as {@code ns: jdk / reform >= 1.5}. */
  String condition() {
    return reading.formula() + (isLeast() ? " >= " : " <= ") + Numbers.exact(bound);
  }

  private boolean isLeast() {
    return reading.form() == Reading.Form.RATIO;
  }
}
