package dev.reform.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;

/** Reads a value whose type is known only when it is met. */
final class Values {
  private Values() {}

  /** Reads the value at the current token, with its type id if it has one. It may be null. */
  static @Nullable Object read(JsonParser in, DeserializationContext context, JavaType type) {
    return in.hasToken(JsonToken.VALUE_NULL)
        ? context.findContextualValueDeserializer(type, null).getNullValue(context)
        : context.readValue(in, type);
  }
}
