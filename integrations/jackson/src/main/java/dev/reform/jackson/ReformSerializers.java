package dev.reform.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dev.reform.collections.frameworks.Composite;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.OptionKind;
import dev.reform.collections.frameworks.TextKind;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the serializer of one of our types. */
final class ReformSerializers extends Serializers.Base implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable JsonSerializer<?> findSerializer(
      SerializationConfig config, JavaType type, BeanDescription bean) {
    if (ReformTypes.upgraded(type, config.getTypeFactory()) instanceof ReferenceType reference) {
      return findReferenceSerializer(config, reference, bean, null, null);
    }
    if (TextKind.of(type.getRawClass()) != null) {
      return new ToStringSerializer(type.getRawClass());
    }
    Composite composite = Composite.of(type.getRawClass());
    if (composite != null) {
      return new CompositeSerializer(composite, type);
    }
    Kind kind = Kind.of(type.getRawClass());
    return kind == null ? null : ViewSerializer.of(kind, type, config.getTypeFactory());
  }

  @Override
  public @Nullable JsonSerializer<?> findReferenceSerializer(
      SerializationConfig config,
      ReferenceType type,
      BeanDescription bean,
      @Nullable TypeSerializer valueTypes,
      @Nullable JsonSerializer<Object> values) {
    if (OptionKind.of(type.getRawClass()) == null) {
      return null;
    }
    boolean staticTyping = valueTypes == null && config.isEnabled(MapperFeature.USE_STATIC_TYPING);
    return new OptionSerializer(type, staticTyping, valueTypes, values);
  }

  @Override
  public @Nullable JsonSerializer<?> findCollectionLikeSerializer(
      SerializationConfig config,
      CollectionLikeType type,
      BeanDescription bean,
      TypeSerializer elementTypes,
      JsonSerializer<Object> elements) {
    return findSerializer(config, type, bean);
  }

  @Override
  public @Nullable JsonSerializer<?> findMapLikeSerializer(
      SerializationConfig config,
      MapLikeType type,
      BeanDescription bean,
      JsonSerializer<Object> keys,
      TypeSerializer valueTypes,
      JsonSerializer<Object> values) {
    return findSerializer(config, type, bean);
  }
}
