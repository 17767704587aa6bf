package dev.reform.collections.frameworks;

import dev.reform.core.DoubleOption;
import dev.reform.core.IntOption;
import dev.reform.core.LongOption;
import dev.reform.core.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Options, whose JSON is their value or null. */
public enum OptionKind {
  OBJECT(Option.class),
  INT(IntOption.class),
  LONG(LongOption.class),
  DOUBLE(DoubleOption.class);

  private final Class<?> type;

  OptionKind(Class<?> type) {
    this.type = type;
  }

  /** Returns the kind of {@code type}, or null if it is no Option. */
  public static @Nullable OptionKind of(Class<?> type) {
    for (OptionKind kind : values()) {
      if (kind.type == type) {
        return kind;
      }
    }
    return null;
  }

  /** Returns the value of an Option of any kind, or null if it is None. */
  public static @Nullable Object orNull(Object option) {
    return boxed(option).orNull();
  }

  /** Returns an Option of any kind as an Option of objects. */
  public static Option<?> boxed(Object option) {
    if (option instanceof IntOption number) {
      return number.boxed();
    } else if (option instanceof LongOption number) {
      return number.boxed();
    }
    return option instanceof DoubleOption number ? number.boxed() : (Option<?>) option;
  }

  /** Returns the type of the value. */
  public <T> T valueType(TypeArguments<T> arguments) {
    return switch (this) {
      case OBJECT -> arguments.get(0);
      case INT -> arguments.typeOf(Integer.class, List.of());
      case LONG -> arguments.typeOf(Long.class, List.of());
      case DOUBLE -> arguments.typeOf(Double.class, List.of());
    };
  }

  /** Returns None for null, and otherwise Some of {@code value}. */
  public Object ofNullable(@Nullable Object value) {
    return switch (this) {
      case OBJECT -> Option.ofNullable(value);
      case INT -> value == null ? IntOption.none() : IntOption.some((Integer) value);
      case LONG -> value == null ? LongOption.none() : LongOption.some((Long) value);
      case DOUBLE -> value == null ? DoubleOption.none() : DoubleOption.some((Double) value);
    };
  }
}
