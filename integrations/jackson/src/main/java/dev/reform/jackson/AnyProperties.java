package dev.reform.jackson;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.SettableAnyProperty;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.Refs;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@code @JsonAnyGetter} and {@code @JsonAnySetter} on a member that is one of our maps.
 *
 * <p>Jackson refuses them on anything but a Map. So this introspector passes such a member off as a
 * plain property, which {@link Writing} and {@link Reading} then replace.
 */
final class AnyProperties extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable Boolean hasAnyGetter(Annotated member) {
    return isAnyGetter(member) ? Boolean.FALSE : null;
  }

  @Override
  public @Nullable Boolean hasAnySetter(Annotated member) {
    return isAnySetter(member) ? Boolean.FALSE : null;
  }

  @Override
  public @Nullable PropertyName findNameForSerialization(Annotated member) {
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
        && !Refs.isRef(field.getRawType())
        && field.getType().getKeyType().isTypeOrSuperTypeOf(String.class);
  }

  private static @Nullable Kind mapKind(Annotated member) {
    Kind kind = Kind.of(member.getRawType());
    return kind != null && kind.isJsonObject() ? kind : null;
  }

  /** Writes the entries in place of the property, after all the others. */
  static final class Writing extends BeanSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyWriter> orderProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
      writers.replaceAll(writer -> isAnyGetter(writer.getMember()) ? new Inline(writer) : writer);
      writers.sort(Comparator.comparing(writer -> writer instanceof Inline));
      return writers;
    }
  }

  private static final class Inline extends BeanPropertyWriter {
    private static final long serialVersionUID = 1L;

    Inline(BeanPropertyWriter plain) {
      super(plain);
    }

    @Override
    public void serializeAsField(Object bean, JsonGenerator out, SerializerProvider context)
        throws IOException {
      Object map = getMember().getValue(bean);
      if (map != null) {
        JsonSerializer<?> serializer = context.findPrimaryPropertySerializer(getType(), this);
        ((ViewSerializer) serializer).serializeEntries(map, out, context);
      }
    }
  }

  /** Drops the property, and puts unknown members into the map. */
  static final class Reading extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyDefinition> updateProperties(
        DeserializationConfig config,
        BeanDescription bean,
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
        DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
      for (AnnotatedField field : bean.getClassInfo().fields()) {
        if (isAnySetter(field)) {
          builder.setAnySetter(new Collector(field));
        }
      }
      return builder;
    }
  }

  private static final class Collector extends SettableAnyProperty {
    private static final long serialVersionUID = 1L;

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
    public SettableAnyProperty withValueDeserializer(JsonDeserializer<Object> deserializer) {
      _valueDeserializer = deserializer;
      return this;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context)
        throws IOException {
      return Values.read(in, context, getType());
    }

    @Override
    @SuppressWarnings("unchecked") // The value was read as the map's own type.
    protected void _set(Object bean, Object name, @Nullable Object value) {
      Kind kind = Objects.requireNonNull(mapKind(_setter));
      if (_setter.getValue(bean) == null) {
        if (kind == Kind.LRU_CACHE) {
          throw new IllegalStateException("An LruCache needs a capacity: initialise " + _setter);
        }
        _setter.setValue(bean, kind.create(0));
      }
      ((Extend<Object>) _setter.getValue(bean))
          .extendOne(new KeyValue<Object, @Nullable Object>(name, value));
    }
  }
}
