package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import dev.reform.collections.frameworks.Kind;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@code @JsonManagedReference} on our collections. Jackson can walk only an array, a
 * Collection or a Map to set the back references, so the work is taken from it.
 */
final class BackReferences extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
    List<SettableBeanProperty> properties = new ArrayList<>();
    builder.getProperties().forEachRemaining(properties::add);
    for (SettableBeanProperty property : properties) {
      Kind kind = Kind.of(property.getType().getRawClass());
      // Asked afresh, since Jackson 2 does not pass it on to the parameter of a constructor.
      AnnotationIntrospector.ReferenceProperty reference =
          kind == null
              ? null
              : config.getAnnotationIntrospector().findReferenceType(property.getMember());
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
    void tie(SettableBeanProperty property, @Nullable Object children, Object parent)
        throws IOException {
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
          back.set(child, parent);
        }
      }
      kind.reindex(children);
    }
  }

  private static final class Setter extends SettableBeanProperty.Delegating {
    private static final long serialVersionUID = 1L;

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
    public void deserializeAndSet(JsonParser in, DeserializationContext context, Object bean)
        throws IOException {
      deserializeSetAndReturn(in, context, bean);
    }

    @Override
    public Object deserializeSetAndReturn(
        JsonParser in, DeserializationContext context, Object bean) throws IOException {
      return setAndReturn(bean, delegate.deserialize(in, context));
    }

    @Override
    public void set(Object bean, @Nullable Object children) throws IOException {
      setAndReturn(bean, children);
    }

    @Override
    public Object setAndReturn(Object bean, @Nullable Object children) throws IOException {
      link.tie(delegate, children, bean);
      return delegate.setAndReturn(bean, children);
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
        PropertyValueBuffer arguments)
        throws IOException {
      Object bean = super.createFromObjectWith(context, properties, arguments);
      link.tie(properties[index], arguments.getParameter(properties[index]), bean);
      return bean;
    }
  }
}
