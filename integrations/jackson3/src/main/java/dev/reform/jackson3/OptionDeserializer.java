package dev.reform.jackson3;

import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.ReferenceTypeDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads null, or a missing constructor argument, as None, and any other value as Some. */
final class OptionDeserializer extends ReferenceTypeDeserializer<Option<?>> {

  OptionDeserializer(
      JavaType type, @Nullable TypeDeserializer valueTypes, @Nullable ValueDeserializer<?> values) {
    super(type, null, valueTypes, values);
  }

  @Override
  protected OptionDeserializer withResolved(
      TypeDeserializer valueTypes, ValueDeserializer<?> values) {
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
