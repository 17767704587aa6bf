package dev.reform.collections.frameworks;

import dev.reform.borrow.CowStr;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The text types. Each is written as its {@code toString()}. */
public enum TextKind {
  STR,
  UTF8,
  COW_STR;

  /** Returns the kind of {@code type}, or null if it is not one of our text types. */
  public static @Nullable TextKind of(Class<?> type) {
    if (type == Str.class) {
      return STR;
    }
    if (type == Utf8.class) {
      return UTF8;
    }
    return type == CowStr.class ? COW_STR : null;
  }

  /** Returns an object of this kind that holds {@code text}. */
  public Object from(String text) {
    return switch (this) {
      case STR -> Str.of(text);
      case UTF8 -> Utf8.of(text.getBytes(StandardCharsets.UTF_8));
      case COW_STR -> CowStr.owned(text);
    };
  }
}
