package dev.reform.gson;

import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.Choice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes a Result, Bound, Slot or Cow in the form that {@link Choice} gives. */
final class ChoiceAdapter extends TypeAdapter<Object> {
  private final Choice choice;
  private final Class<?> type;
  private final Arguments arguments;

  ChoiceAdapter(Choice choice, Class<?> type, Arguments arguments) {
    this.choice = choice;
    this.type = type;
    this.arguments = arguments;
  }

  @Override
  public void write(JsonWriter out, Object whole) throws IOException {
    out.beginObject();
    Choice.Member member = choice.split(whole);
    if (member != null) {
      out.name(member.name());
      arguments.write(out, choice.writtenAs(member.name()), member.value());
    }
    out.endObject();
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    List<Choice.Member> members = new ArrayList<>();
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      members.add(new Choice.Member(name, arguments.adapter(choice.readAs(name)).read(in)));
    }
    in.endObject();
    Object whole = choice.join(members, type);
    if (whole == null) {
      List<String> names = members.stream().map(Choice.Member::name).toList();
      throw new JsonSyntaxException(
          "No " + type.getSimpleName() + " has the members " + names + ", at " + in.getPath());
    }
    return whole;
  }
}
