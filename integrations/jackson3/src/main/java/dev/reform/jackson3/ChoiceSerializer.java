package dev.reform.jackson3;

import dev.reform.collections.frameworks.Choice;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Writes a Result, Bound, Slot or Cow in the form that {@link Choice} gives. */
final class ChoiceSerializer extends StdSerializer<Object> {

  private final Choice choice;
  private final JavaType type;

  ChoiceSerializer(Choice choice, JavaType type) {
    super(type);
    this.choice = choice;
    this.type = type;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    out.writeStartObject(value);
    writeMember(value, out, context);
    out.writeEndObject();
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    WritableTypeId id =
        types.writeTypePrefix(out, context, types.typeId(value, JsonToken.START_OBJECT));
    writeMember(value, out, context);
    types.writeTypeSuffix(out, context, id);
  }

  private void writeMember(Object whole, JsonGenerator out, SerializationContext context) {
    Choice.Member member = choice.split(whole);
    if (member == null) {
      return;
    }
    out.writeName(member.name());
    Object value = member.value();
    if (value == null) {
      context.defaultSerializeNullValue(out);
      return;
    }
    JavaType declared = type.containedTypeOrUnknown(choice.writtenAs(member.name()));
    JavaType actual = context.constructSpecializedType(declared, value.getClass());
    ValueSerializer<Object> serializer = context.findPrimaryPropertySerializer(actual, null);
    TypeSerializer types = context.findTypeSerializer(declared);
    if (types == null) {
      serializer.serialize(value, out, context);
    } else {
      serializer.serializeWithType(value, out, context, types);
    }
  }
}
