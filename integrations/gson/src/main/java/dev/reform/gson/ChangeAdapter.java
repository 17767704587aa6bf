package dev.reform.gson;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.tree.Change;
import dev.reform.core.Option;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Change as the record that it is. Gson's own adapter would give its constructor null for
 * a missing member, where None is meant.
 */
final class ChangeAdapter extends TypeAdapter<Change<?, ?>> {
  private final Arguments arguments;

  ChangeAdapter(Arguments arguments) {
    this.arguments = arguments;
  }

  @Override
  public void write(JsonWriter out, Change<?, ?> change) throws IOException {
    out.beginObject();
    arguments.write(out.name("key"), arguments.get(0), change.key());
    arguments.write(out.name("before"), arguments.get(1), change.before().orNull());
    arguments.write(out.name("after"), arguments.get(1), change.after().orNull());
    out.endObject();
  }

  @Override
  public Change<?, ?> read(JsonReader in) throws IOException {
    Object key = null;
    Option<Object> before = Option.none();
    Option<Object> after = Option.none();
    for (in.beginObject(); in.hasNext(); ) {
      switch (in.nextName()) {
        case "key" -> key = arguments.adapter(0).read(in);
        case "before" -> before = readValue(in);
        case "after" -> after = readValue(in);
        default -> in.skipValue();
      }
    }
    in.endObject();
    return new Change<@Nullable Object, Object>(key, before, after);
  }

  private Option<Object> readValue(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return Option.none();
    }
    return Option.ofNullable(arguments.adapter(1).read(in));
  }
}
