package dev.reform.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import dev.reform.collections.frameworks.OptionKind;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a missing property None in a bean that is filled through fields or setters.
 *
 * <p>Jackson asks a deserializer about missing constructor arguments only. So each Option property
 * whose field is still null in a new bean is set to None, before the JSON is applied.
 */
final class NoneByDefault extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
    // By name, because a property forgets a private field that has a setter and no getter.
    Set<String> names = new HashSet<>();
    bean.findProperties().forEach(property -> names.add(property.getInternalName()));
    List<AnnotatedField> fields = new ArrayList<>();
    for (AnnotatedField field : bean.getClassInfo().fields()) {
      if (OptionKind.of(field.getRawType()) != null
          && names.contains(field.getName())
          && isWritable(field, config)) {
        fields.add(field);
      }
    }
    ValueInstantiator instantiator = builder.getValueInstantiator();
    if (!fields.isEmpty() && instantiator != null) {
      builder.setValueInstantiator(new Filling(instantiator, fields));
    }
    return builder;
  }

  private static boolean isWritable(AnnotatedField field, DeserializationConfig config) {
    return !Modifier.isFinal(field.getModifiers())
        && config.canOverrideAccessModifiers()
        && field.getAnnotated().trySetAccessible();
  }

  private static final class Filling extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // Serializable in Jackson 2; Jackson 3 never writes this class.
    private final AnnotatedField[] fields;

    Filling(ValueInstantiator delegate, List<AnnotatedField> fields) {
      super(delegate);
      this.fields = fields.toArray(new AnnotatedField[0]);
    }

    @Override
    public @Nullable Object createUsingDefault(DeserializationContext context) throws IOException {
      return filled(super.createUsingDefault(context));
    }

    @Override
    public @Nullable Object createFromObjectWith(DeserializationContext context, Object[] arguments)
        throws IOException {
      return filled(super.createFromObjectWith(context, arguments));
    }

    @Override
    public @Nullable Object createFromObjectWith(
        DeserializationContext context,
        SettableBeanProperty[] properties,
        PropertyValueBuffer arguments)
        throws IOException {
      return filled(super.createFromObjectWith(context, properties, arguments));
    }

    private @Nullable Object filled(@Nullable Object bean) {
      if (bean != null) {
        for (AnnotatedField field : fields) {
          if (field.getValue(bean) == null) {
            OptionKind kind = Objects.requireNonNull(OptionKind.of(field.getRawType()));
            field.setValue(bean, kind.ofNullable(null));
          }
        }
      }
      return bean;
    }
  }
}
