package dev.reform.gson;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.OptionKind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and writes an Option as its value, or as null. */
final class OptionAdapter extends TypeAdapter<@Nullable Object> {
  private final OptionKind kind;
  private final Arguments arguments;

  OptionAdapter(OptionKind kind, Arguments arguments) {
    this.kind = kind;
    this.arguments = arguments;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object option) throws IOException {
    if (option == null) {
      out.nullValue();
    } else {
      // Were None left out, a field with an initial value would come back with that.
      arguments.write(out, kind.valueType(arguments), OptionKind.orNull(option));
    }
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return kind.ofNullable(null);
    }
    return kind.ofNullable(arguments.adapter(kind.valueType(arguments)).read(in));
  }
}
