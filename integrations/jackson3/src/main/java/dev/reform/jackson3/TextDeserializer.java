package dev.reform.jackson3;

import dev.reform.collections.frameworks.TextKind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.type.LogicalType;

/** Reads a Str, Utf8 or CowStr from whatever Jackson takes for a String. */
final class TextDeserializer extends StdScalarDeserializer<Object> {

  private final TextKind kind;

  TextDeserializer(TextKind kind, JavaType type) {
    super(type);
    this.kind = kind;
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
    String text = context.readValue(in, String.class);
    return text == null ? null : kind.from(text);
  }

  @Override
  public Object getEmptyValue(DeserializationContext context) {
    return kind.from("");
  }

  @Override
  public LogicalType logicalType() {
    return LogicalType.Textual;
  }

  /** Reads one as the key of a map. */
  static final class OfKeys extends KeyDeserializer {

    private final TextKind kind;

    OfKeys(TextKind kind) {
      this.kind = kind;
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return kind.from(key);
    }
  }
}
