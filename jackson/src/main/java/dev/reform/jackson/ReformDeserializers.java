package dev.reform.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;

/** Finds the deserializer of one of our types. */
final class ReformDeserializers extends Deserializers.Base {
  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    if (ReformTypes.upgraded(type, config.getTypeFactory()) instanceof ReferenceType reference) {
      return findReferenceDeserializer(reference, config, bean, null, null);
    }
    Kind kind = Kind.of(type.getRawClass());
    return kind == null ? null : new ExtendingDeserializer(kind, type, null);
  }

  @Override
  public @Nullable JsonDeserializer<?> findReferenceDeserializer(
      ReferenceType type,
      DeserializationConfig config,
      BeanDescription bean,
      @Nullable TypeDeserializer valueTypes,
      @Nullable JsonDeserializer<?> values) {
    return type.hasRawClass(Option.class) ? new OptionDeserializer(type, valueTypes, values) : null;
  }

  @Override
  public @Nullable JsonDeserializer<?> findCollectionLikeDeserializer(
      CollectionLikeType type,
      DeserializationConfig config,
      BeanDescription bean,
      TypeDeserializer elementTypes,
      JsonDeserializer<?> elements) {
    return findBeanDeserializer(type, config, bean);
  }

  @Override
  public @Nullable JsonDeserializer<?> findMapLikeDeserializer(
      MapLikeType type,
      DeserializationConfig config,
      BeanDescription bean,
      KeyDeserializer keys,
      TypeDeserializer valueTypes,
      JsonDeserializer<?> values) {
    return findBeanDeserializer(type, config, bean);
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    return type == Option.class || Kind.of(type) != null;
  }
}
