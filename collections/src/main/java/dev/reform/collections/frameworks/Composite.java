package dev.reform.collections.frameworks;

import dev.reform.borrow.Cow;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.interval.Interval;
import dev.reform.core.Bound;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value types whose JSON is an object with members of fixed names.
 *
 * <pre>
 * Result         {"ok": x}        {"err": x}
 * Bound          {"included": x}  {"excluded": x}  {}
 * Slot           {"value": x}     {}
 * Cow            {"value": x}
 * Interval       {"lower": bound, "upper": bound}
 * IntervalEntry  {"interval": interval, "value": x}
 * </pre>
 */
public enum Composite {
  RESULT(Result.class),
  BOUND(Bound.class),
  SLOT(Slot.class),
  COW(Cow.class),
  INTERVAL(Interval.class),
  INTERVAL_ENTRY(IntervalEntry.class);

  private final Class<?> type;

  Composite(Class<?> type) {
    this.type = type;
  }

  /** A member of the object. */
  public record Member(String name, @Nullable Object value) {}

  /** Returns the composite for {@code type}, or null if it is none of these. */
  public static @Nullable Composite of(Class<?> type) {
    for (Composite composite : values()) {
      if (composite.type.isAssignableFrom(type)) {
        return composite;
      }
    }
    return null;
  }

  /** Returns the members that stand for {@code whole}. */
  public static List<Member> split(Object whole) {
    if (whole instanceof Interval<?> interval) {
      return List.of(new Member("lower", interval.lower()), new Member("upper", interval.upper()));
    }
    if (whole instanceof IntervalEntry<?, ?> entry) {
      return List.of(new Member("interval", entry.getKey()), new Member("value", entry.getValue()));
    }
    if (whole instanceof Result<?, ?> result) {
      return List.of(
          result.isOk()
              ? new Member("ok", result.unwrap())
              : new Member("err", result.unwrapErr()));
    }
    if (whole instanceof Bound.Included<?> bound) {
      return List.of(new Member("included", bound.value()));
    }
    if (whole instanceof Bound.Excluded<?> bound) {
      return List.of(new Member("excluded", bound.value()));
    }
    if (whole instanceof Slot<?> slot && !slot.isEmpty()) {
      return List.of(new Member("value", slot.get().unwrap()));
    }
    return whole instanceof Cow<?, ?> cow ? List.of(new Member("value", cow.get())) : List.of();
  }

  /** Returns the type that a member is written as. A Cow may hold either of its two. */
  public <T> T writtenAs(String name, TypeArguments<T> arguments) {
    return switch (this) {
      case RESULT -> arguments.get(name.equals("err") ? 1 : 0);
      case BOUND, SLOT, COW -> arguments.get(0);
      case INTERVAL -> arguments.typeOf(Bound.class, List.of(arguments.get(0)));
      case INTERVAL_ENTRY ->
          name.equals("interval")
              ? arguments.typeOf(Interval.class, List.of(arguments.get(0)))
              : arguments.get(1);
    };
  }

  /** Returns the type that a member is read as. A Cow comes back owned. */
  public <T> T readAs(String name, TypeArguments<T> arguments) {
    return this == COW ? arguments.get(1) : writtenAs(name, arguments);
  }

  /**
   * Returns the {@code wanted} that {@code members} stand for.
   *
   * <p>An Included or Excluded that is declared as such also reads from the form of a plain record,
   * which release 0.1.0 wrote.
   *
   * @throws IllegalArgumentException if they stand for none, with a message for the user
   */
  public Object join(List<Member> members, Class<?> wanted) {
    Object whole =
        switch (members.size()) {
          case 0 -> this == SLOT ? new Slot<>() : Bound.unbounded();
          case 1 -> holding(members.get(0), wanted);
          case 2 -> pair(members.get(0), members.get(1));
          default -> null;
        };
    if (whole == null || !wanted.isInstance(whole)) {
      List<String> names = members.stream().map(Member::name).toList();
      throw new IllegalArgumentException(
          "No " + wanted.getSimpleName() + " has the members " + names);
    }
    return whole;
  }

  private static @Nullable Object pair(Member first, Member second) {
    if (first.name.compareTo(second.name) > 0) {
      return pair(second, first);
    }
    List<String> names = List.of(first.name, second.name);
    if (names.equals(List.of("interval", "value")) && first.value instanceof Interval<?> interval) {
      return new IntervalEntry<>(interval, second.value);
    }
    if (names.equals(List.of("lower", "upper"))
        && first.value instanceof Bound<?> lower
        && second.value instanceof Bound<?> upper) {
      try {
        return Interval.<Comparable<Object>>of(Casts.cast(lower), Casts.cast(upper));
      } catch (RuntimeException refusal) {
        // Ends that are inverted, null or not comparable.
        throw new IllegalArgumentException("Cannot build an Interval: " + refusal, refusal);
      }
    }
    return null;
  }

  private @Nullable Object holding(Member member, Class<?> wanted) {
    Object value = member.value;
    return switch (member.name) {
      case "ok" -> Result.<@Nullable Object, Object>ok(value);
      case "err" -> Result.<Object, @Nullable Object>err(value);
      case "included" -> Bound.<@Nullable Object>included(value);
      case "excluded" -> Bound.<@Nullable Object>excluded(value);
      case "value" -> plain(value, wanted);
      default -> null;
    };
  }

  private Object plain(@Nullable Object value, Class<?> wanted) {
    if (wanted == Bound.Included.class) {
      return Bound.<@Nullable Object>included(value);
    }
    if (wanted == Bound.Excluded.class) {
      return Bound.<@Nullable Object>excluded(value);
    }
    return this == COW
        ? Cow.<Object, Object>owned(Casts.<Object>cast(value))
        : Slot.<@Nullable Object>of(value);
  }
}
