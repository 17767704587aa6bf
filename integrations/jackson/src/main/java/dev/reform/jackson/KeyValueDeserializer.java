package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.reform.core.KeyValue;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a KeyValue from {@code {k: v}}, which is how Jackson writes any {@code Map.Entry}, or from
 * the form of a record, {@code {"key": k, "value": v}}.
 */
final class KeyValueDeserializer extends StdDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  KeyValueDeserializer(JavaType type) {
    super(type);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    Map<String, TokenBuffer> members = new LinkedHashMap<>();
    JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
    for (; token == JsonToken.FIELD_NAME; token = in.nextToken()) {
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
      JsonParser in, DeserializationContext context, TypeDeserializer types) throws IOException {
    return types.deserializeTypedFromObject(in, context);
  }

  private static @Nullable Object read(
      TokenBuffer tokens, DeserializationContext context, JavaType type) throws IOException {
    try (JsonParser in = tokens.asParserOnFirstToken()) {
      return Values.read(in, context, type);
    }
  }
}
