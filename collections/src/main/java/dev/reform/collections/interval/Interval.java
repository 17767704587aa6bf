package dev.reform.collections.interval;

import static dev.reform.collections.interval.Cuts.ABOVE;
import static dev.reform.collections.interval.Cuts.BELOW;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.serial.StreamChecks;
import java.beans.Transient;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values between two {@link Bound}s, in their natural order. It is immutable.
 *
 * <pre>{@code
 * Interval<Integer> hours = Interval.closedOpen(9, 17);   // [9, 17)
 * hours.contains(17);                                     // false
 * hours.intersection(Interval.atLeast(12));               // Some([12, 17))
 * hours.equals(Interval.closed(9, 16));                   // true
 * }</pre>
 *
 * <p>An interval is the set of its values. Byte, Short, Character, Integer, Long, BigInteger and
 * LocalDate are <i>discrete</i>: {@code [1, 2]} and {@code [3, 4]} touch, {@code (2, 3)} is empty,
 * {@code [1, 4]} equals {@code [1, 5)}, and {@code atMost(Integer.MAX_VALUE)} equals {@link
 * #all()}. Every other type is taken to have a value between any two, and beyond any one. {@link
 * #lower}, {@link #upper} and {@code toString} give the ends as they were written, so two equal
 * intervals may show different ones.
 *
 * <p>The order is that of {@code compareTo}: among Doubles, -0.0 is below 0.0, and NaN is above
 * infinity. An end must not be changed in a way that affects it. Every method throws {@link
 * NullPointerException} for a null value, and {@link ClassCastException} if it has to compare
 * values that cannot be compared. Each costs O(1) comparisons.
 *
 * @param <T> the type of the values
 */
// The factories that take values ask for Comparable<? super T>. With that bound here too, javac
// could not infer the type of a call such as IntervalSet.of(Interval.all()).
public final class Interval<T extends Comparable<?>> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {
    new ObjectStreamField("low", Comparable.class),
    new ObjectStreamField("aboveLow", boolean.class),
    new ObjectStreamField("high", Comparable.class),
    new ObjectStreamField("aboveHigh", boolean.class)
  };

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  // The two ends, as Cuts.
  final @Nullable T low;
  final boolean aboveLow;
  final @Nullable T high;
  final boolean aboveHigh;

  private Interval(@Nullable T low, boolean aboveLow, @Nullable T high, boolean aboveHigh) {
    this.low = low;
    this.aboveLow = aboveLow;
    this.high = high;
    this.aboveHigh = aboveHigh;
  }

  /**
   * Returns the values between two bounds. O(1).
   *
   * @throws IllegalArgumentException if the value of {@code lower} is above that of {@code upper}
   */
  public static <T extends Comparable<? super T>> Interval<T> of(
      Bound<? extends T> lower, Bound<? extends T> upper) {
    return new Interval<T>(
            valueOf(lower, "lower"),
            lower instanceof Bound.Excluded<?>,
            valueOf(upper, "upper"),
            !(upper instanceof Bound.Excluded<?>))
        .checked();
  }

  /**
   * Returns {@code [lower, upper)}, which is empty if the two are equal. O(1).
   *
   * @throws IllegalArgumentException if {@code lower} is above {@code upper}
   */
  public static <T extends Comparable<? super T>> Interval<T> closedOpen(T lower, T upper) {
    return bounded(lower, BELOW, upper, BELOW);
  }

  /**
   * Returns {@code [lower, upper]}. O(1).
   *
   * @throws IllegalArgumentException if {@code lower} is above {@code upper}
   */
  public static <T extends Comparable<? super T>> Interval<T> closed(T lower, T upper) {
    return bounded(lower, BELOW, upper, ABOVE);
  }

  /**
   * Returns {@code (lower, upper)}, which is empty if the two are equal. O(1).
   *
   * @throws IllegalArgumentException if {@code lower} is above {@code upper}
   */
  public static <T extends Comparable<? super T>> Interval<T> open(T lower, T upper) {
    return bounded(lower, ABOVE, upper, BELOW);
  }

  /**
   * Returns {@code (lower, upper]}, which is empty if the two are equal. O(1).
   *
   * @throws IllegalArgumentException if {@code lower} is above {@code upper}
   */
  public static <T extends Comparable<? super T>> Interval<T> openClosed(T lower, T upper) {
    return bounded(lower, ABOVE, upper, ABOVE);
  }

  /** Returns {@code lower} and all values above it. O(1). */
  public static <T extends Comparable<? super T>> Interval<T> atLeast(T lower) {
    return new Interval<T>(Objects.requireNonNull(lower, "lower"), BELOW, null, ABOVE);
  }

  /** Returns all values above {@code lower}. O(1). */
  public static <T extends Comparable<? super T>> Interval<T> above(T lower) {
    return new Interval<T>(Objects.requireNonNull(lower, "lower"), ABOVE, null, ABOVE);
  }

  /** Returns {@code upper} and all values below it. O(1). */
  public static <T extends Comparable<? super T>> Interval<T> atMost(T upper) {
    return new Interval<T>(null, BELOW, Objects.requireNonNull(upper, "upper"), ABOVE);
  }

  /** Returns all values below {@code upper}. O(1). */
  public static <T extends Comparable<? super T>> Interval<T> below(T upper) {
    return new Interval<T>(null, BELOW, Objects.requireNonNull(upper, "upper"), BELOW);
  }

  /** Returns {@code [value, value]}. O(1). */
  public static <T extends Comparable<? super T>> Interval<T> point(T value) {
    return only(Objects.requireNonNull(value, "value"));
  }

  /** Does what {@link #point} does, under the looser bound that the collections have. */
  static <T extends Comparable<?>> Interval<T> only(T key) {
    return new Interval<T>(Objects.requireNonNull(key, "key"), BELOW, key, ABOVE);
  }

  /** Returns all values. O(1). */
  public static <T extends Comparable<?>> Interval<T> all() {
    return new Interval<T>(null, BELOW, null, ABOVE);
  }

  private static <T extends Comparable<?>> Interval<T> bounded(
      T lower, boolean aboveLower, T upper, boolean aboveUpper) {
    Objects.requireNonNull(lower, "lower");
    Objects.requireNonNull(upper, "upper");
    return new Interval<T>(lower, aboveLower, upper, aboveUpper).checked();
  }

  private static <T> @Nullable T valueOf(Bound<? extends T> bound, String name) {
    if (bound instanceof Bound.Included<? extends T> included) {
      return Objects.requireNonNull(included.value(), name);
    } else if (bound instanceof Bound.Excluded<? extends T> excluded) {
      return Objects.requireNonNull(excluded.value(), name);
    }
    Objects.requireNonNull(bound, name);
    return null;
  }

  private Interval<T> checked() {
    if (isInverted()) {
      throw new IllegalArgumentException(inversion());
    }
    return this;
  }

  private boolean isInverted() {
    return low != null && high != null && Cuts.compareValues(low, high) > 0;
  }

  private String inversion() {
    return "The lower end " + low + " is above the upper end " + high;
  }

  /** Returns the lower end, as it was written. O(1). */
  public Bound<T> lower() {
    return bound(low, !aboveLow);
  }

  /** Returns the upper end, as it was written. O(1). */
  public Bound<T> upper() {
    return bound(high, aboveHigh);
  }

  private static <T> Bound<T> bound(@Nullable T value, boolean included) {
    if (value == null) {
      return Bound.unbounded();
    }
    return included ? Bound.included(value) : Bound.excluded(value);
  }

  /** Tells whether there is no value between the ends. O(1). */
  @Transient
  public boolean isEmpty() {
    return !endsAfterStartOf(this);
  }

  /** Tells whether {@code value} is in this interval. O(1). */
  public boolean contains(T value) {
    Objects.requireNonNull(value, "value");
    return Cuts.isAfter(value, ABOVE, low, aboveLow) && Cuts.isAfter(high, aboveHigh, value, BELOW);
  }

  /** Tells whether all values of {@code other} are in this interval, as when it has none. O(1). */
  public boolean encloses(Interval<T> other) {
    return (compareStarts(other) <= 0 && compareEnds(other) >= 0) || other.isEmpty();
  }

  /** Tells whether the two have a value in common. Intervals that only touch do not. O(1). */
  public boolean overlaps(Interval<T> other) {
    return endsAfterStartOf(other)
        && other.endsAfterStartOf(this)
        && !isEmpty()
        && !other.isEmpty();
  }

  /** Returns the values that the two have in common, or None if there are none. O(1). */
  public Option<Interval<T>> intersection(Interval<T> other) {
    return overlaps(other) ? Option.some(within(other)) : Option.none();
  }

  /** Returns the least interval that encloses both. An empty interval adds nothing to it. O(1). */
  public Interval<T> span(Interval<T> other) {
    if (other.isEmpty()) {
      return this;
    } else if (isEmpty()) {
      return other;
    }
    Interval<T> first = compareStarts(other) <= 0 ? this : other;
    return first.through(compareEnds(other) >= 0 ? this : other);
  }

  // The comparisons of cuts that the collections need

  int compareStarts(Interval<T> other) {
    return Cuts.compare(low, aboveLow, other.low, other.aboveLow);
  }

  int compareEnds(Interval<T> other) {
    return Cuts.compare(high, aboveHigh, other.high, other.aboveHigh);
  }

  boolean endsAfterStartOf(Interval<T> other) {
    return Cuts.isAfter(high, aboveHigh, other.low, other.aboveLow);
  }

  boolean endsAtStartOf(Interval<T> other) {
    return Cuts.compare(high, aboveHigh, other.low, other.aboveLow) == 0;
  }

  // New intervals from the cuts of two others. The caller knows that the result is not empty.

  /** Returns the values from the start of this to the end of {@code last}. */
  @SuppressWarnings("ReferenceEquality")
  Interval<T> through(Interval<T> last) {
    return last == this ? this : new Interval<T>(low, aboveLow, last.high, last.aboveHigh);
  }

  /** Returns the part of this that is in {@code other}. */
  Interval<T> within(Interval<T> other) {
    Interval<T> first = compareStarts(other) >= 0 ? this : other;
    return first.through(compareEnds(other) <= 0 ? this : other);
  }

  // What is left of an interval when one that overlaps it is taken away

  /** Returns the part of this below {@code other}, or null if there is none. */
  @Nullable Interval<T> partBelow(Interval<T> other) {
    return compareStarts(other) < 0
        ? new Interval<T>(low, aboveLow, other.low, other.aboveLow)
        : null;
  }

  /** Returns the part of this above {@code other}, or null if there is none. */
  @Nullable Interval<T> partAbove(Interval<T> other) {
    return compareEnds(other) > 0
        ? new Interval<T>(other.high, other.aboveHigh, high, aboveHigh)
        : null;
  }

  /**
   * Tells whether {@code other} is an Interval with the same values. All empty intervals are equal.
   * BigDecimal ends are compared by {@code compareTo}, so their scale does not count. The ends of
   * any other type that is not discrete are compared by {@code equals}. O(1).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval<?> that
        && ((Cuts.equal(low, aboveLow, that.low, that.aboveLow)
                && Cuts.equal(high, aboveHigh, that.high, that.aboveHigh))
            || (isEmpty() && that.isEmpty()));
  }

  /** Returns a hash that agrees with {@link #equals}. O(1). */
  @Override
  public int hashCode() {
    // A large multiplier, since the ends of short intervals rise together.
    return isEmpty() ? 0 : 0x01000193 * Cuts.hash(low, aboveLow) + Cuts.hash(high, aboveHigh);
  }

  /** Returns the ends as they were written, as in {@code [1, 5)} or {@code (-∞, 3]}. O(1). */
  @Override
  public String toString() {
    String start = low == null ? "(-∞" : (aboveLow ? "(" : "[") + low;
    String end = high == null ? "+∞)" : high + (aboveHigh ? "]" : ")");
    return start + ", " + end;
  }

  /**
   * Writes the interval.
   *
   * @serialData the fields, and a version byte. {@code low} and {@code high} are the values of the
   *     ends, or null where there is no end. {@code aboveLow} is true if {@code low} is excluded,
   *     and {@code aboveHigh} is false if {@code high} is excluded.
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    try {
      SerialForm.readHeader(in);
    } catch (ClassCastException notComparable) {
      InvalidObjectException refusal =
          StreamChecks.refusal(in, "An end of an Interval is not Comparable");
      refusal.initCause(notComparable);
      throw refusal;
    }
    if ((low == null && aboveLow) || (high == null && !aboveHigh)) {
      throw new InvalidObjectException("An Interval excludes an end that it does not have");
    }
    // In a cyclic graph, an end may be only half read at this point.
    in.registerValidation(this::refuseIfInverted, 0);
  }

  private void refuseIfInverted() throws InvalidObjectException {
    boolean[] inverted = {false};
    SerialForm.compareOnceRead(/* nullKey= */ false, () -> inverted[0] = isInverted());
    if (inverted[0]) {
      throw new InvalidObjectException(inversion());
    }
  }
}
