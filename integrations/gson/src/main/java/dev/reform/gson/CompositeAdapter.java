package dev.reform.gson;

import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.Composite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes a value in the form that {@link Composite} gives. */
final class CompositeAdapter extends TypeAdapter<Object> {
  private final Composite composite;
  private final Class<?> type;
  private final Arguments arguments;

  CompositeAdapter(Composite composite, Class<?> type, Arguments arguments) {
    this.composite = composite;
    this.type = type;
    this.arguments = arguments;
  }

  @Override
  public void write(JsonWriter out, Object whole) throws IOException {
    out.beginObject();
    for (Composite.Member member : Composite.split(whole)) {
      out.name(member.name());
      arguments.write(out, composite.writtenAs(member.name(), arguments), member.value());
    }
    out.endObject();
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    List<Composite.Member> members = new ArrayList<>();
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      members.add(
          new Composite.Member(
              name, arguments.adapter(composite.readAs(name, arguments)).read(in)));
    }
    in.endObject();
    try {
      return composite.join(members, type);
    } catch (IllegalArgumentException refusal) {
      throw new JsonSyntaxException(refusal.getMessage() + ", at " + in.getPath(), refusal);
    }
  }
}
