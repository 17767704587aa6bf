package dev.reform.jackson3;

import dev.reform.collections.frameworks.Choice;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.TextKind;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.ReferenceType;

/** Finds the deserializer of one of our types. */
final class ReformDeserializers extends Deserializers.Base
    implements KeyDeserializers, Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    if (ReformTypes.upgraded(type, config.getTypeFactory()) instanceof ReferenceType reference) {
      return findReferenceDeserializer(reference, config, bean, null, null);
    }
    TextKind text = TextKind.of(type.getRawClass());
    if (text != null) {
      return new TextDeserializer(text, type);
    }
    Choice choice = Choice.of(type.getRawClass());
    if (choice != null) {
      return new ChoiceDeserializer(choice, type);
    }
    if (type.hasRawClass(KeyValue.class)) {
      return new KeyValueDeserializer(type);
    }
    Kind kind = Kind.of(type.getRawClass());
    return kind == null ? null : new ExtendingDeserializer(kind, type, null);
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    TextKind text = TextKind.of(type.getRawClass());
    return text == null ? null : new TextDeserializer.OfKeys(text);
  }

  @Override
  public @Nullable ValueDeserializer<?> findReferenceDeserializer(
      ReferenceType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      @Nullable TypeDeserializer valueTypes,
      @Nullable ValueDeserializer<?> values) {
    return type.hasRawClass(Option.class) ? new OptionDeserializer(type, valueTypes, values) : null;
  }

  @Override
  public @Nullable ValueDeserializer<?> findCollectionLikeDeserializer(
      CollectionLikeType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      TypeDeserializer elementTypes,
      ValueDeserializer<?> elements) {
    return findBeanDeserializer(type, config, bean);
  }

  @Override
  public @Nullable ValueDeserializer<?> findMapLikeDeserializer(
      MapLikeType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      KeyDeserializer keys,
      TypeDeserializer valueTypes,
      ValueDeserializer<?> values) {
    return findBeanDeserializer(type, config, bean);
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    return type == Option.class
        || type == KeyValue.class
        || Kind.of(type) != null
        || TextKind.of(type) != null
        || Choice.of(type) != null;
  }
}
