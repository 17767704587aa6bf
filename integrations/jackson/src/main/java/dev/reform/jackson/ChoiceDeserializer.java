package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.reform.collections.frameworks.Choice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a Result, Bound, Slot or Cow from the form that {@link Choice} gives. */
final class ChoiceDeserializer extends StdDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  private final Choice choice;

  ChoiceDeserializer(Choice choice, JavaType type) {
    super(type);
    this.choice = choice;
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    List<Choice.Member> members = new ArrayList<>();
    JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
    for (; token == JsonToken.FIELD_NAME; token = in.nextToken()) {
      String name = in.currentName();
      in.nextToken();
      JavaType type = getValueType().containedTypeOrUnknown(choice.readAs(name));
      members.add(new Choice.Member(name, Values.read(in, context, type)));
    }
    if (token != JsonToken.END_OBJECT) {
      return context.handleUnexpectedToken(getValueType(), in);
    }
    Object whole = choice.join(members, handledType());
    if (whole == null) {
      List<String> names = members.stream().map(Choice.Member::name).toList();
      return context.reportInputMismatch(
          this, "No %s has the members %s", handledType().getSimpleName(), names);
    }
    return whole;
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) throws IOException {
    return types.deserializeTypedFromObject(in, context);
  }
}
