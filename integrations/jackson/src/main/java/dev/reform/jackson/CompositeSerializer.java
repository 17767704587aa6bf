package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.reform.collections.frameworks.Composite;
import java.io.IOException;

/** Writes a value in the form that {@link Composite} gives. */
final class CompositeSerializer extends StdSerializer<Object> {
  private static final long serialVersionUID = 1L;

  private final Composite composite;
  private final JavaType type;

  CompositeSerializer(Composite composite, JavaType type) {
    super(type);
    this.composite = composite;
    this.type = type;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    out.writeStartObject(value);
    writeMembers(value, out, context);
    out.writeEndObject();
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    WritableTypeId id = types.writeTypePrefix(out, types.typeId(value, JsonToken.START_OBJECT));
    writeMembers(value, out, context);
    types.writeTypeSuffix(out, id);
  }

  private void writeMembers(Object whole, JsonGenerator out, SerializerProvider context)
      throws IOException {
    for (Composite.Member member : Composite.split(whole)) {
      write(member, out, context);
    }
  }

  private void write(Composite.Member member, JsonGenerator out, SerializerProvider context)
      throws IOException {
    out.writeFieldName(member.name());
    Object value = member.value();
    if (value == null) {
      context.defaultSerializeNull(out);
      return;
    }
    JavaType declared =
        composite.writtenAs(member.name(), new Arguments(type, context.getTypeFactory()));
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
