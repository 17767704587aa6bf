package dev.reform.jackson3;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.reform.collections.frameworks.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Serves {@code @JsonAnyGetter} and {@code @JsonAnySetter} on a member that is one of our maps.
 *
 * <p>Jackson refuses them on anything but a Map. So this introspector passes such a member off as a
 * plain property, which {@link Writing} and {@link Reading} then replace.
 */
final class AnyProperties extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable Boolean hasAnyGetter(MapperConfig<?> config, Annotated member) {
    return isAnyGetter(member) ? Boolean.FALSE : null;
  }

  @Override
  public @Nullable Boolean hasAnySetter(MapperConfig<?> config, Annotated member) {
    return isAnySetter(member) ? Boolean.FALSE : null;
  }

  @Override
  public @Nullable PropertyName findNameForSerialization(MapperConfig<?> config, Annotated member) {
    return isAnyGetter(member) ? PropertyName.USE_DEFAULT : null;
  }

  private static boolean isAnyGetter(@Nullable Annotated member) {
    JsonAnyGetter marker = member == null ? null : member.getAnnotation(JsonAnyGetter.class);
    return marker != null && marker.enabled() && mapKind(Objects.requireNonNull(member)) != null;
  }

  /** Names are kept as they are, so the keys must be able to hold a String. */
  private static boolean isAnySetter(@Nullable Annotated member) {
    if (!(member instanceof AnnotatedField field)) {
      return false;
    }
    JsonAnySetter marker = field.getAnnotation(JsonAnySetter.class);
    return marker != null
        && marker.enabled()
        && mapKind(field) != null
        && field.getType().getKeyType().isTypeOrSuperTypeOf(String.class);
  }

  private static @Nullable Kind mapKind(Annotated member) {
    Kind kind = Kind.of(member.getRawType());
    return kind != null && kind.isMap() ? kind : null;
  }

  /** Writes the entries in place of the property, after all the others. */
  static final class Writing extends ValueSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyWriter> orderProperties(
        SerializationConfig config,
        BeanDescription.Supplier bean,
        List<BeanPropertyWriter> writers) {
      writers.replaceAll(writer -> isAnyGetter(writer.getMember()) ? new Inline(writer) : writer);
      writers.sort(Comparator.comparing(writer -> writer instanceof Inline));
      return writers;
    }
  }

  private static final class Inline extends BeanPropertyWriter {

    Inline(BeanPropertyWriter plain) {
      super(plain);
    }

    @Override
    public void serializeAsProperty(Object bean, JsonGenerator out, SerializationContext context) {
      Object map = getMember().getValue(bean);
      if (map != null) {
        ValueSerializer<?> serializer = context.findPrimaryPropertySerializer(getType(), this);
        ((ViewSerializer) serializer).serializeEntries(map, out, context);
      }
    }
  }

  /** Drops the property, and puts unknown members into the map. */
  static final class Reading extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyDefinition> updateProperties(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        List<BeanPropertyDefinition> properties) {
      properties.removeIf(
          property ->
              isAnySetter(property.getField())
                  || (isAnyGetter(property.getAccessor())
                      && !property.hasSetter()
                      && !property.hasConstructorParameter()));
      return properties;
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        BeanDeserializerBuilder builder) {
      for (AnnotatedField field : bean.getClassInfo().fields()) {
        if (isAnySetter(field)) {
          builder.setAnySetter(new Collector(field));
        }
      }
      return builder;
    }
  }

  private static final class Collector extends SettableAnyProperty {

    Collector(AnnotatedField field) {
      super(
          new BeanProperty.Std(
              PropertyName.construct(field.getName()),
              field.getType(),
              null,
              field,
              PropertyMetadata.STD_OPTIONAL),
          field,
          field.getType().getContentType(),
          null,
          null,
          null);
    }

    @Override
    public SettableAnyProperty withValueDeserializer(ValueDeserializer<Object> deserializer) {
      _valueDeserializer = deserializer;
      return this;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
      return Values.read(in, context, getType());
    }

    @Override
    @SuppressWarnings("unchecked") // The value was read as the map's own type.
    protected void _set(
        DeserializationContext context, Object bean, Object name, @Nullable Object value) {
      Kind kind = Objects.requireNonNull(mapKind(_setter));
      if (_setter.getValue(bean) == null) {
        if (kind == Kind.LRU_CACHE) {
          throw new IllegalStateException("An LruCache needs a capacity: initialise " + _setter);
        }
        _setter.setValue(bean, kind.create(0));
      }
      ((Map<Object, @Nullable Object>) kind.view(_setter.getValue(bean))).put(name, value);
    }
  }
}
