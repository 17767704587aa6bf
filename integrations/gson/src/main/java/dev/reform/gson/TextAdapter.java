package dev.reform.gson;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.TextKind;
import java.io.IOException;

/** Reads and writes a Str, Utf8 or CowStr as a string. */
final class TextAdapter extends TypeAdapter<Object> {
  private final TextKind kind;

  TextAdapter(TextKind kind) {
    this.kind = kind;
  }

  @Override
  public void write(JsonWriter out, Object text) throws IOException {
    out.value(text.toString());
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    return kind.from(in.nextString());
  }
}
