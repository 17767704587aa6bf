package dev.reform.jackson;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.std.ReferenceTypeSerializer;
import com.fasterxml.jackson.databind.type.ReferenceType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.reform.collections.frameworks.OptionKind;
import org.jspecify.annotations.Nullable;

/** Writes an Option as its value, or as null. */
final class OptionSerializer extends ReferenceTypeSerializer<Object> {
  private static final long serialVersionUID = 1L;

  OptionSerializer(
      ReferenceType type,
      boolean staticTyping,
      @Nullable TypeSerializer valueTypes,
      @Nullable JsonSerializer<Object> values) {
    super(type, staticTyping, valueTypes, values);
  }

  private OptionSerializer(
      OptionSerializer base,
      BeanProperty property,
      TypeSerializer valueTypes,
      JsonSerializer<?> values,
      NameTransformer unwrapper,
      Object suppressed,
      boolean suppressNulls) {
    super(base, property, valueTypes, values, unwrapper, suppressed, suppressNulls);
  }

  @Override
  protected OptionSerializer withResolved(
      BeanProperty property,
      TypeSerializer valueTypes,
      JsonSerializer<?> values,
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
  protected boolean _isValuePresent(Object option) {
    return OptionKind.boxed(option).isSome();
  }

  @Override
  protected @Nullable Object _getReferenced(Object option) {
    return OptionKind.orNull(option);
  }

  @Override
  protected @Nullable Object _getReferencedIfPresent(Object option) {
    return OptionKind.orNull(option);
  }
}
