package dev.reform.jackson3;

import dev.reform.core.KeyValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Reads a KeyValue from {@code {k: v}}, which is how Jackson writes any {@code Map.Entry}, or from
 * the form of a record, {@code {"key": k, "value": v}}.
 */
final class KeyValueDeserializer extends StdDeserializer<Object> {

  KeyValueDeserializer(JavaType type) {
    super(type);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) {
    Map<String, TokenBuffer> members = new LinkedHashMap<>();
    JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
    for (; token == JsonToken.PROPERTY_NAME; token = in.nextToken()) {
      String name = in.currentName();
      in.nextToken();
      members.put(name, context.bufferAsCopyOfValue(in));
    }
    JavaType keyType = getValueType().containedTypeOrUnknown(0);
    JavaType valueType = getValueType().containedTypeOrUnknown(1);
    if (members.size() == 1) {
      Map.Entry<String, TokenBuffer> only = members.entrySet().iterator().next();
      Object key =
          context.findKeyDeserializer(keyType, null).deserializeKey(only.getKey(), context);
      return new KeyValue<Object, @Nullable Object>(key, read(only.getValue(), context, valueType));
    }
    TokenBuffer key = members.get("key");
    TokenBuffer value = members.get("value");
    if (key == null || value == null || members.size() > 2) {
      return context.reportInputMismatch(this, "No KeyValue has the members %s", members.keySet());
    }
    return new KeyValue<@Nullable Object, @Nullable Object>(
        read(key, context, keyType), read(value, context, valueType));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) {
    return types.deserializeTypedFromObject(in, context);
  }

  private static @Nullable Object read(
      TokenBuffer tokens, DeserializationContext context, JavaType type) {
    try (JsonParser in = tokens.asParserOnFirstToken(context)) {
      return Values.read(in, context, type);
    }
  }
}
