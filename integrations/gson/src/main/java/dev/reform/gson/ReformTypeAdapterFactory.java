package dev.reform.gson;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.reform.collections.frameworks.Composite;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.OptionKind;
import dev.reform.collections.frameworks.TextKind;
import dev.reform.collections.tree.Change;
import dev.reform.core.KeyValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Teaches Gson to read and write the collections, text types and value types as plain JSON.
 *
 * <p>Register it with {@code new GsonBuilder().registerTypeAdapterFactory(new
 * ReformTypeAdapterFactory())}. The JSON is that of the Jackson modules: sequences, sets and heaps
 * are arrays, maps are objects, text is a string, and an Option is its value or null. A None, and a
 * null value in a map, are written even without {@code serializeNulls()}. The drop-in classes need
 * no adapter.
 *
 * <p>JSON has no place for a comparator or a cache's capacity. A tree or heap is read in natural
 * order, and an LruCache is just large enough for its entries.
 */
public final class ReformTypeAdapterFactory implements TypeAdapterFactory {
  /** Creates the factory. O(1). */
  public ReformTypeAdapterFactory() {}

  /**
   * Returns the adapter for one of our types or for a class with Option fields, and otherwise null;
   * Gson calls this. O(fields of the class).
   */
  @Override
  @SuppressWarnings("unchecked") // Each adapter is chosen by the class that it reads.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    return (TypeAdapter<T>) find(gson, type);
  }

  private @Nullable TypeAdapter<?> find(Gson gson, TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    Arguments arguments = new Arguments(gson, type);
    Kind kind = Kind.of(raw);
    if (kind != null) {
      return new CollectionAdapter(kind, raw, arguments).nullSafe();
    }
    TextKind text = TextKind.of(raw);
    if (text != null) {
      return new TextAdapter(text).nullSafe();
    }
    Composite composite = Composite.of(raw);
    if (composite != null) {
      return new CompositeAdapter(composite, raw, arguments).nullSafe();
    }
    if (raw == KeyValue.class || isEntryOfAView(raw)) {
      return new KeyValueAdapter(gson, arguments).nullSafe();
    }
    if (raw == Change.class) {
      return new ChangeAdapter(arguments).nullSafe();
    }
    OptionKind option = OptionKind.of(raw);
    return option != null
        ? new OptionAdapter(option, arguments)
        : NoneByDefault.around(gson, this, type);
  }

  private static boolean isEntryOfAView(Class<?> type) {
    return Map.Entry.class.isAssignableFrom(type)
        && type.getName().startsWith("dev.reform.collections.");
  }
}
