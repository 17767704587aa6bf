package dev.reform.bench.report;

import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import java.util.List;
import java.util.Optional;

/** A way to get one number from the figures of a row, or of several. */
record Reading(Form form, Measure measure, Contender subject, Contender peer) {
  /** java.util's time divided by ours. */
  static final Reading SPEED = ratio(Measure.TIME);

  /** java.util's retained bytes divided by ours. */
  static final Reading MEMORY = ratio(Measure.RETAINED);

  enum Form {
    /** The subject's figure. */
    OWN,
    /** The peer's figure divided by the subject's, so that above 1 the subject is better. */
    RATIO,
    /** The subject's figure less the peer's. */
    EXCESS
  }

  static Reading own(Measure measure) {
    return new Reading(Form.OWN, measure, REFORM, REFORM);
  }

  static Reading ratio(Measure measure) {
    return new Reading(Form.RATIO, measure, REFORM, JAVA_UTIL);
  }

  static Reading excess(Measure measure) {
    return new Reading(Form.EXCESS, measure, REFORM, JAVA_UTIL);
  }

  Reading of(Contender other) {
    return new Reading(form, measure, other, peer);
  }

  Reading against(Contender other) {
    return new Reading(form, measure, subject, other);
  }

  /** Returns the mean over the rows that fit the pattern and have it: geometric for a ratio. */
  Optional<Double> in(Run run, String pattern) {
    List<Double> values = run.ids(pattern).stream().flatMap(id -> ofRow(run, id).stream()).toList();
    if (values.size() <= 1) {
      return values.stream().findFirst();
    }
    return Optional.of(
        form == Form.RATIO
            ? Math.exp(values.stream().mapToDouble(Math::log).sum() / values.size())
            : values.stream().mapToDouble(value -> value).sum() / values.size());
  }

  /** Returns a formula, such as {@code ns: jdk / reform}. */
  String formula() {
    return measure.id()
        + ": "
        + switch (form) {
          case OWN -> subject.id();
          case RATIO -> peer.id() + " / " + subject.id();
          case EXCESS -> subject.id() + " - " + peer.id();
        };
  }

  private Optional<Double> ofRow(Run run, String id) {
    Optional<Double> own = figure(run, id, subject);
    Optional<Double> other = figure(run, id, peer);
    return switch (form) {
      case OWN -> own;
      case RATIO -> own.flatMap(ours -> other.map(theirs -> theirs / ours));
      case EXCESS -> own.flatMap(ours -> other.map(theirs -> ours - theirs));
    };
  }

  /** Rounds an allocation to whole bytes, because JMH itself allocates a little. */
  private Optional<Double> figure(Run run, String id, Contender contender) {
    return run.figure(id, contender, measure)
        .map(figure -> measure == Measure.ALLOCATED ? Math.rint(figure) : figure);
  }
}
