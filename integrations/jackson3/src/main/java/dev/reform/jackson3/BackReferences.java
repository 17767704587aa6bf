package dev.reform.jackson3;

import dev.reform.collections.frameworks.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;

/**
 * Serves {@code @JsonManagedReference} on our collections. Jackson can walk only an array, a
 * Collection or a Map to set the back references, so the work is taken from it.
 */
final class BackReferences extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1L;

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
    List<SettableBeanProperty> properties = new ArrayList<>();
    builder.getProperties().forEachRemaining(properties::add);
    for (SettableBeanProperty property : properties) {
      Kind kind = Kind.of(property.getType().getRawClass());
      AnnotationIntrospector.ReferenceProperty reference =
          kind == null
              ? null
              : config.getAnnotationIntrospector().findReferenceType(config, property.getMember());
      if (kind == null || reference == null || !reference.isManagedReference()) {
        continue;
      }
      property.setManagedReferenceName(null);
      Link link = new Link(kind, reference.getName());
      if (property instanceof CreatorProperty) {
        builder.setValueInstantiator(
            new Creator(builder.getValueInstantiator(), property.getCreatorIndex(), link));
      } else {
        builder.addOrReplaceProperty(new Setter(property, link), true);
      }
    }
    return builder;
  }

  private record Link(Kind kind, String name) implements Serializable {
    /** Points each child in {@code children}, which {@code property} has read, at its parent. */
    void tie(
        DeserializationContext context,
        SettableBeanProperty property,
        @Nullable Object children,
        Object parent) {
      if (children == null) {
        return;
      }
      SettableBeanProperty back = property.getValueDeserializer().findBackReference(name);
      if (back == null) {
        throw new IllegalStateException(
            "No back reference '" + name + "' in " + property.getType());
      }
      for (Object child : kind.contents(children)) {
        if (child != null) {
          back.set(context, child, parent);
        }
      }
      kind.reindex(children);
    }
  }

  private static final class Setter extends SettableBeanProperty.Delegating {
    private final Link link;

    Setter(SettableBeanProperty delegate, Link link) {
      super(delegate);
      this.link = link;
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty other) {
      return new Setter(other, link);
    }

    @Override
    public void deserializeAndSet(JsonParser in, DeserializationContext context, Object bean) {
      deserializeSetAndReturn(in, context, bean);
    }

    @Override
    public Object deserializeSetAndReturn(
        JsonParser in, DeserializationContext context, Object bean) {
      return setAndReturn(context, bean, delegate.deserialize(in, context));
    }

    @Override
    public void set(DeserializationContext context, Object bean, @Nullable Object children) {
      setAndReturn(context, bean, children);
    }

    @Override
    public Object setAndReturn(
        DeserializationContext context, Object bean, @Nullable Object children) {
      link.tie(context, delegate, children, bean);
      return delegate.setAndReturn(context, bean, children);
    }
  }

  private static final class Creator extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1L;

    private final int index;
    private final Link link;

    Creator(ValueInstantiator delegate, int index, Link link) {
      super(delegate);
      this.index = index;
      this.link = link;
    }

    @Override
    public Object createFromObjectWith(
        DeserializationContext context,
        SettableBeanProperty[] properties,
        PropertyValueBuffer arguments) {
      Object bean = super.createFromObjectWith(context, properties, arguments);
      link.tie(
          context, properties[index], arguments.getParameter(context, properties[index]), bean);
      return bean;
    }
  }
}
