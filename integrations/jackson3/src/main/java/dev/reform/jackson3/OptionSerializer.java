package dev.reform.jackson3;

import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.ReferenceTypeSerializer;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.util.NameTransformer;

/** Writes an Option as its value, or as null. */
final class OptionSerializer extends ReferenceTypeSerializer<Option<?>> {

  OptionSerializer(
      ReferenceType type,
      boolean staticTyping,
      @Nullable TypeSerializer valueTypes,
      @Nullable ValueSerializer<Object> values) {
    super(type, staticTyping, valueTypes, values);
  }

  private OptionSerializer(
      OptionSerializer base,
      BeanProperty property,
      TypeSerializer valueTypes,
      ValueSerializer<?> values,
      NameTransformer unwrapper,
      Object suppressed,
      boolean suppressNulls) {
    super(base, property, valueTypes, values, unwrapper, suppressed, suppressNulls);
  }

  @Override
  protected OptionSerializer withResolved(
      BeanProperty property,
      TypeSerializer valueTypes,
      ValueSerializer<?> values,
      NameTransformer unwrapper) {
    return new OptionSerializer(
        this, property, valueTypes, values, unwrapper, _suppressableValue, _suppressNulls);
  }

  @Override
  public OptionSerializer withContentInclusion(Object suppressed, boolean suppressNulls) {
    return new OptionSerializer(
        this,
        _property,
        _valueTypeSerializer,
        _valueSerializer,
        _unwrapper,
        suppressed,
        suppressNulls);
  }

  @Override
  protected boolean _isValuePresent(Option<?> option) {
    return option.isSome();
  }

  @Override
  protected @Nullable Object _getReferenced(Option<?> option) {
    return option.orNull();
  }

  @Override
  protected @Nullable Object _getReferencedIfPresent(Option<?> option) {
    return option.orNull();
  }
}
