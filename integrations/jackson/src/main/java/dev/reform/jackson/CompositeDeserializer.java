package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.reform.collections.frameworks.Composite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a value from the form that {@link Composite} gives. */
final class CompositeDeserializer extends StdDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  private final Composite composite;

  CompositeDeserializer(Composite composite, JavaType type) {
    super(type);
    this.composite = composite;
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    List<Composite.Member> members = new ArrayList<>();
    JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
    for (; token == JsonToken.FIELD_NAME; token = in.nextToken()) {
      String name = in.currentName();
      in.nextToken();
      JavaType type =
          composite.readAs(name, new Arguments(getValueType(), context.getTypeFactory()));
      members.add(new Composite.Member(name, Values.read(in, context, type)));
    }
    if (token != JsonToken.END_OBJECT) {
      return context.handleUnexpectedToken(getValueType(), in);
    }
    try {
      return composite.join(members, handledType());
    } catch (IllegalArgumentException refusal) {
      return context.reportInputMismatch(this, "%s", refusal.getMessage());
    }
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) throws IOException {
    return types.deserializeTypedFromObject(in, context);
  }
}
