package dev.reform.gson;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.reform.core.Option;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and writes an Option as its value, or as null. */
final class OptionAdapter extends TypeAdapter<@Nullable Option<?>> {
  private final Arguments arguments;

  OptionAdapter(Arguments arguments) {
    this.arguments = arguments;
  }

  @Override
  public void write(JsonWriter out, @Nullable Option<?> option) throws IOException {
    if (option == null) {
      out.nullValue();
    } else {
      // Were None left out, a field with an initial value would come back with that.
      arguments.write(out, 0, option.orNull());
    }
  }

  @Override
  public Option<?> read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return Option.none();
    }
    return Option.ofNullable(arguments.adapter(0).read(in));
  }
}
