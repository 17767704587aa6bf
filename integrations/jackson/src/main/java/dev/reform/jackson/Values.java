package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a value whose type is known only when it is met. */
final class Values {
  private Values() {}

  /** Reads the value at the current token, with its type id if it has one. It may be null. */
  static @Nullable Object read(JsonParser in, DeserializationContext context, JavaType type)
      throws IOException {
    return in.hasToken(JsonToken.VALUE_NULL)
        ? context.findContextualValueDeserializer(type, null).getNullValue(context)
        : context.readValue(in, type);
  }
}
