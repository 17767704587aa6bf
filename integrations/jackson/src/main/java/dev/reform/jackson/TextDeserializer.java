package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.reform.collections.frameworks.TextKind;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Reads a Str, Utf8 or CowStr from whatever Jackson takes for a String. */
final class TextDeserializer extends StdScalarDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  private final TextKind kind;

  TextDeserializer(TextKind kind, JavaType type) {
    super(type);
    this.kind = kind;
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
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
  static final class OfKeys extends KeyDeserializer implements Serializable {
    private static final long serialVersionUID = 1L;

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
