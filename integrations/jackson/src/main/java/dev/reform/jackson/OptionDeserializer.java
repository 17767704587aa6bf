package dev.reform.jackson;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.ReferenceTypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;

/** Reads null, or a missing constructor argument, as None, and any other value as Some. */
final class OptionDeserializer extends ReferenceTypeDeserializer<Option<?>> {
  private static final long serialVersionUID = 1L;

  OptionDeserializer(
      JavaType type, @Nullable TypeDeserializer valueTypes, @Nullable JsonDeserializer<?> values) {
    super(type, null, valueTypes, values);
  }

  @Override
  protected OptionDeserializer withResolved(
      TypeDeserializer valueTypes, JsonDeserializer<?> values) {
    return new OptionDeserializer(_fullType, valueTypes, values);
  }

  @Override
  public Option<?> getNullValue(DeserializationContext context) {
    return Option.none();
  }

  @Override
  public Option<?> referenceValue(@Nullable Object value) {
    return Option.ofNullable(value);
  }

  @Override
  public Option<?> updateReference(Option<?> old, @Nullable Object value) {
    return referenceValue(value);
  }

  @Override
  public @Nullable Object getReferenced(Option<?> option) {
    return option.orNull();
  }
}
