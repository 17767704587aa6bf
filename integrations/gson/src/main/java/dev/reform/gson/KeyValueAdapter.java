package dev.reform.gson;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.reform.core.KeyValue;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a KeyValue, or the entry of a map's view, as {@code {k: v}}, as Jackson does. Reads that,
 * and also the form of a record, {@code {"key": k, "value": v}}, which Gson writes without this
 * adapter.
 */
final class KeyValueAdapter extends TypeAdapter<Map.Entry<?, ?>> {
  private final Arguments arguments;
  private final TypeAdapter<JsonElement> trees;
  private final TypeAdapter<@Nullable Object> maps;

  KeyValueAdapter(Gson gson, Arguments arguments) {
    this.arguments = arguments;
    trees = gson.getAdapter(JsonElement.class);
    maps =
        Arguments.adapterFor(
            gson,
            TypeToken.getParameterized(LinkedHashMap.class, arguments.get(0), arguments.get(1))
                .getType());
  }

  @Override
  public void write(JsonWriter out, Map.Entry<?, ?> entry) throws IOException {
    CollectionAdapter.writeWhole(
        out, Collections.singletonMap(entry.getKey(), entry.getValue()), maps);
  }

  @Override
  public KeyValue<?, ?> read(JsonReader in) throws IOException {
    JsonElement tree = trees.read(in);
    if (tree instanceof JsonObject record && record.keySet().equals(Set.of("key", "value"))) {
      return new KeyValue<@Nullable Object, @Nullable Object>(
          arguments.adapter(0).fromJsonTree(record.get("key")),
          arguments.adapter(1).fromJsonTree(record.get("value")));
    }
    if (maps.fromJsonTree(tree) instanceof Map<?, ?> map && map.size() == 1) {
      Map.Entry<?, ?> only = map.entrySet().iterator().next();
      return new KeyValue<@Nullable Object, @Nullable Object>(only.getKey(), only.getValue());
    }
    throw new JsonSyntaxException("A KeyValue has one member, at " + in.getPath());
  }
}
