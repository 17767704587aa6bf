package dev.reform.collections.internal.contents;

import dev.reform.collections.internal.engine.Store;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** {@code toString} as java.util writes it, for a collection that may hold itself. */
public final class Text {
  /** What a consumed collection prints. */
  public static final String CONSUMED = "(consumed by intoIter)";

  private Text() {}

  /** Returns {@code [a, b]} for the {@code items} of {@code self}. */
  public static String ofItems(Object self, Iterable<?> items) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Object item : items) {
      text.add(show(item, self, "(this Collection)"));
    }
    return text.toString();
  }

  /** Returns {@code {a=1, b=2}} for the {@code entries} of {@code self}. */
  public static String ofEntries(Object self, Iterable<? extends Map.Entry<?, ?>> entries) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Map.Entry<?, ?> entry : entries) {
      text.add(
          show(entry.getKey(), self, "(this Map)")
              + "="
              + show(entry.getValue(), self, "(this Map)"));
    }
    return text.toString();
  }

  /** Returns the text of a set, consumed or not. */
  public static String ofSet(Iterable<?> set, Store store) {
    return store.isConsumed() ? CONSUMED : ofItems(set, set);
  }

  /** Returns the text of a map, consumed or not. */
  public static String ofMap(Iterable<? extends Map.Entry<?, ?>> map, Store store) {
    return store.isConsumed() ? CONSUMED : ofEntries(map, map);
  }

  @SuppressWarnings("ReferenceEquality")
  private static String show(@Nullable Object item, Object self, String selfName) {
    return Ref.unwrap(item) == self ? selfName : String.valueOf(item);
  }
}
