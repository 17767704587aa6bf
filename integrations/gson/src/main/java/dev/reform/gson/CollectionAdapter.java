package dev.reform.gson;

import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.Refs;
import dev.reform.core.iter.Extend;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Has Gson's own adapter write a collection's view, and read a list or map to extend it with. */
final class CollectionAdapter extends TypeAdapter<Object> {
  private final Kind kind;
  private final Class<?> declared;
  private final TypeAdapter<@Nullable Object> delegate;

  CollectionAdapter(Kind kind, Class<?> declared, Arguments arguments) {
    this.kind = kind;
    this.declared = declared;
    Type contents = kind.contentType(arguments);
    delegate =
        arguments.adapter(
            kind.isJsonObject()
                ? arguments.typeOf(LinkedHashMap.class, List.of(kind.keyType(arguments), contents))
                : arguments.typeOf(Collection.class, List.of(contents)));
  }

  @Override
  public void write(JsonWriter out, Object collection) throws IOException {
    Object view = kind.jsonView(Kind.settled(collection));
    if (view instanceof Map<?, ?> map) {
      writeWhole(out, map, delegate);
    } else {
      delegate.write(out, view);
    }
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    Object read = Objects.requireNonNull(delegate.read(in));
    Collection<?> items = read instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) read;
    try {
      Extend<Object> collection = kind.create(items.size());
      collection.extend(items);
      return Refs.asDeclared(collection, declared);
    } catch (RuntimeException refusal) {
      // A key out of range, a null, or elements that cannot be compared.
      throw new JsonSyntaxException(
          "Cannot build the collection at " + in.getPath() + ": " + refusal, refusal);
    }
  }

  /** Left to itself, Gson drops an entry whose value is null, and turns a null key into "null". */
  static void writeWhole(JsonWriter out, Map<?, ?> map, TypeAdapter<@Nullable Object> adapter)
      throws IOException {
    boolean before = out.getSerializeNulls();
    boolean nulls = before;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (entry.getKey() == null) {
        throw new JsonIOException("JSON has no place for a null key");
      }
      nulls |= entry.getValue() == null;
    }
    out.setSerializeNulls(nulls);
    try {
      adapter.write(out, map);
    } finally {
      out.setSerializeNulls(before);
    }
  }
}
