package dev.reform.jackson;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.ReferenceTypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.reform.collections.frameworks.OptionKind;
import org.jspecify.annotations.Nullable;

/** Reads null, or a missing constructor argument, as None, and any other value as Some. */
final class OptionDeserializer extends ReferenceTypeDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  private final OptionKind kind;

  OptionDeserializer(
      OptionKind kind,
      JavaType type,
      @Nullable TypeDeserializer valueTypes,
      @Nullable JsonDeserializer<?> values) {
    super(type, null, valueTypes, values);
    this.kind = kind;
  }

  @Override
  protected OptionDeserializer withResolved(
      TypeDeserializer valueTypes, JsonDeserializer<?> values) {
    return new OptionDeserializer(kind, _fullType, valueTypes, values);
  }

  @Override
  public Object getNullValue(DeserializationContext context) {
    return kind.ofNullable(null);
  }

  @Override
  public Object referenceValue(@Nullable Object value) {
    return kind.ofNullable(value);
  }

  @Override
  public Object updateReference(Object old, @Nullable Object value) {
    return referenceValue(value);
  }

  @Override
  public @Nullable Object getReferenced(Object option) {
    return OptionKind.orNull(option);
  }
}
