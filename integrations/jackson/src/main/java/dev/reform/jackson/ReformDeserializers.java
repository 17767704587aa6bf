package dev.reform.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dev.reform.collections.frameworks.Composite;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.OptionKind;
import dev.reform.collections.frameworks.TextKind;
import dev.reform.core.KeyValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the deserializer of one of our types. */
final class ReformDeserializers extends Deserializers.Base
    implements KeyDeserializers, Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    if (ReformTypes.upgraded(type, config.getTypeFactory()) instanceof ReferenceType reference) {
      return findReferenceDeserializer(reference, config, bean, null, null);
    }
    TextKind text = TextKind.of(type.getRawClass());
    if (text != null) {
      return new TextDeserializer(text, type);
    }
    Composite composite = Composite.of(type.getRawClass());
    if (composite != null) {
      return new CompositeDeserializer(composite, type);
    }
    if (type.hasRawClass(KeyValue.class)) {
      return new KeyValueDeserializer(type);
    }
    Kind kind = Kind.of(type.getRawClass());
    return kind == null ? null : new ExtendingDeserializer(kind, type, null);
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    TextKind text = TextKind.of(type.getRawClass());
    return text == null ? null : new TextDeserializer.OfKeys(text);
  }

  @Override
  public @Nullable JsonDeserializer<?> findReferenceDeserializer(
      ReferenceType type,
      DeserializationConfig config,
      BeanDescription bean,
      @Nullable TypeDeserializer valueTypes,
      @Nullable JsonDeserializer<?> values) {
    OptionKind kind = OptionKind.of(type.getRawClass());
    return kind == null ? null : new OptionDeserializer(kind, type, valueTypes, values);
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
    return OptionKind.of(type) != null
        || type == KeyValue.class
        || Kind.of(type) != null
        || TextKind.of(type) != null
        || Composite.of(type) != null;
  }
}
