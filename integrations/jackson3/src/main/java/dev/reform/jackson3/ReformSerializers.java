package dev.reform.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.reform.collections.frameworks.Choice;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.TextKind;
import dev.reform.core.Option;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.ReferenceType;

/** Finds the serializer of one of our types. */
final class ReformSerializers extends Serializers.Base implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable ValueSerializer<?> findSerializer(
      SerializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      JsonFormat.@Nullable Value format) {
    if (ReformTypes.upgraded(type, config.getTypeFactory()) instanceof ReferenceType reference) {
      return findReferenceSerializer(config, reference, bean, format, null, null);
    }
    if (TextKind.of(type.getRawClass()) != null) {
      return new ToStringSerializer(type.getRawClass());
    }
    Choice choice = Choice.of(type.getRawClass());
    if (choice != null) {
      return new ChoiceSerializer(choice, type);
    }
    Kind kind = Kind.of(type.getRawClass());
    return kind == null ? null : ViewSerializer.of(kind, type, config.getTypeFactory());
  }

  @Override
  public @Nullable ValueSerializer<?> findReferenceSerializer(
      SerializationConfig config,
      ReferenceType type,
      BeanDescription.Supplier bean,
      JsonFormat.@Nullable Value format,
      @Nullable TypeSerializer valueTypes,
      @Nullable ValueSerializer<Object> values) {
    if (!type.hasRawClass(Option.class)) {
      return null;
    }
    boolean staticTyping = valueTypes == null && config.isEnabled(MapperFeature.USE_STATIC_TYPING);
    return new OptionSerializer(type, staticTyping, valueTypes, values);
  }

  @Override
  public @Nullable ValueSerializer<?> findCollectionLikeSerializer(
      SerializationConfig config,
      CollectionLikeType type,
      BeanDescription.Supplier bean,
      JsonFormat.@Nullable Value format,
      TypeSerializer elementTypes,
      ValueSerializer<Object> elements) {
    return findSerializer(config, type, bean, format);
  }

  @Override
  public @Nullable ValueSerializer<?> findMapLikeSerializer(
      SerializationConfig config,
      MapLikeType type,
      BeanDescription.Supplier bean,
      JsonFormat.@Nullable Value format,
      ValueSerializer<Object> keys,
      TypeSerializer valueTypes,
      ValueSerializer<Object> values) {
    return findSerializer(config, type, bean, format);
  }
}
