package dev.reform.collections.frameworks;

import dev.reform.borrow.Cow;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.Bound;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value types whose JSON is an object of at most one member, whose name says which case it is.
 *
 * <pre>
 * Result  {"ok": x}        {"err": x}
 * Bound   {"included": x}  {"excluded": x}  {}
 * Slot    {"value": x}     {}
 * Cow     {"value": x}
 * </pre>
 */
public enum Choice {
  RESULT(Result.class),
  BOUND(Bound.class),
  SLOT(Slot.class),
  COW(Cow.class);

  private final Class<?> type;

  Choice(Class<?> type) {
    this.type = type;
  }

  /** The member of the object. */
  public record Member(String name, @Nullable Object value) {}

  /** Returns the choice for {@code type}, or null if it is none of these. */
  public static @Nullable Choice of(Class<?> type) {
    for (Choice choice : values()) {
      if (choice.type.isAssignableFrom(type)) {
        return choice;
      }
    }
    return null;
  }

  /** Returns the member that stands for {@code whole}, or null if its object is empty. */
  public @Nullable Member split(Object whole) {
    if (whole instanceof Result<?, ?> result) {
      return result.isOk()
          ? new Member("ok", result.unwrap())
          : new Member("err", result.unwrapErr());
    }
    if (whole instanceof Bound.Included<?> bound) {
      return new Member("included", bound.value());
    }
    if (whole instanceof Bound.Excluded<?> bound) {
      return new Member("excluded", bound.value());
    }
    if (whole instanceof Slot<?> slot && !slot.isEmpty()) {
      return new Member("value", slot.get().unwrap());
    }
    return whole instanceof Cow<?, ?> cow ? new Member("value", cow.get()) : null;
  }

  /** Returns which type argument a member is written as. A Cow may hold either of its two. */
  public int writtenAs(String name) {
    return this == RESULT && name.equals("err") ? 1 : 0;
  }

  /** Returns which type argument a member is read as. A Cow comes back owned. */
  public int readAs(String name) {
    return this == COW ? 1 : writtenAs(name);
  }

  /**
   * Returns the {@code wanted} that {@code members} stand for, or null if there is none.
   *
   * <p>An Included or Excluded that is declared as such also reads from the form of a plain record,
   * which release 0.1.0 wrote.
   */
  public @Nullable Object join(List<Member> members, Class<?> wanted) {
    if (members.size() > 1) {
      return null;
    }
    Object whole = members.isEmpty() ? empty() : holding(members.get(0), wanted);
    return wanted.isInstance(whole) ? whole : null;
  }

  private @Nullable Object empty() {
    return this == SLOT ? new Slot<>() : Bound.unbounded();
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
