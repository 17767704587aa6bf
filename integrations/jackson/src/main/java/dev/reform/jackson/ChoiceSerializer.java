package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.reform.collections.frameworks.Choice;
import java.io.IOException;

/** Writes a Result, Bound, Slot or Cow in the form that {@link Choice} gives. */
final class ChoiceSerializer extends StdSerializer<Object> {
  private static final long serialVersionUID = 1L;

  private final Choice choice;
  private final JavaType type;

  ChoiceSerializer(Choice choice, JavaType type) {
    super(type);
    this.choice = choice;
    this.type = type;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    out.writeStartObject(value);
    writeMember(value, out, context);
    out.writeEndObject();
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    WritableTypeId id = types.writeTypePrefix(out, types.typeId(value, JsonToken.START_OBJECT));
    writeMember(value, out, context);
    types.writeTypeSuffix(out, id);
  }

  private void writeMember(Object whole, JsonGenerator out, SerializerProvider context)
      throws IOException {
    Choice.Member member = choice.split(whole);
    if (member == null) {
      return;
    }
    out.writeFieldName(member.name());
    Object value = member.value();
    if (value == null) {
      context.defaultSerializeNull(out);
      return;
    }
    JavaType declared = type.containedTypeOrUnknown(choice.writtenAs(member.name()));
    JavaType actual = context.constructSpecializedType(declared, value.getClass());
    JsonSerializer<Object> serializer = context.findPrimaryPropertySerializer(actual, null);
    TypeSerializer types = context.findTypeSerializer(declared);
    if (types == null) {
      serializer.serialize(value, out, context);
    } else {
      serializer.serializeWithType(value, out, context, types);
    }
  }
}
