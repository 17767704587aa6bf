package dev.reform.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.MapSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.reform.collections.frameworks.Kind;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a collection by handing its {@code java.util} view to Jackson's own serializer. */
@SuppressWarnings("serial") // The delegate is one of Jackson's own, which are Serializable.
final class ViewSerializer extends ContainerSerializer<Object> implements ContextualSerializer {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final JavaType viewType;

  /** Null until Jackson gives this serializer a context. */
  private final @Nullable JsonSerializer<?> delegate;

  private ViewSerializer(
      Class<?> handled, Kind kind, JavaType viewType, @Nullable JsonSerializer<?> delegate) {
    super(handled, false);
    this.kind = kind;
    this.viewType = viewType;
    this.delegate = delegate;
  }

  static ViewSerializer of(Kind kind, JavaType type, TypeFactory factory) {
    JavaType view =
        ReformTypes.standIn(type, kind.isJsonObject() ? Map.class : Collection.class, factory);
    return new ViewSerializer(type.getRawClass(), kind, view, null);
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
    return with(context.findPrimaryPropertySerializer(viewType, property));
  }

  @Override
  protected ContainerSerializer<?> _withValueTypeSerializer(TypeSerializer valueTypes) {
    return delegate instanceof ContainerSerializer<?> container
        ? with(container.withValueTypeSerializer(valueTypes))
        : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    delegate(context).serialize(kind.jsonView(value), out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    delegate(context).serializeWithType(kind.jsonView(value), out, context, new IdOf(value, types));
  }

  @Override
  public boolean isEmpty(SerializerProvider context, Object value) {
    try {
      return delegate(context).isEmpty(context, kind.jsonView(value));
    } catch (JsonMappingException e) {
      throw new IllegalStateException("No serializer for " + viewType, e);
    }
  }

  @Override
  public boolean hasSingleElement(Object value) {
    return kind.items(value).size() == 1;
  }

  @Override
  public JavaType getContentType() {
    return viewType.getContentType();
  }

  @Override
  public @Nullable JsonSerializer<?> getContentSerializer() {
    return delegate instanceof ContainerSerializer<?> container
        ? container.getContentSerializer()
        : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type)
      throws JsonMappingException {
    delegate(visitor.getProvider()).acceptJsonFormatVisitor(visitor, viewType);
  }

  /** Writes the entries of a map as members of the object that is being written. */
  void serializeEntries(Object map, JsonGenerator out, SerializerProvider context)
      throws IOException {
    JsonSerializer<?> entries = delegate(context);
    ((MapSerializer) entries).serializeWithoutTypeInfo((Map<?, ?>) kind.view(map), out, context);
  }

  private ViewSerializer with(JsonSerializer<?> newDelegate) {
    return new ViewSerializer(handledType(), kind, viewType, newDelegate);
  }

  @SuppressWarnings("unchecked") // It was found for viewType, and is given only such views.
  private JsonSerializer<Object> delegate(SerializerProvider context) throws JsonMappingException {
    return delegate == null
        ? context.findPrimaryPropertySerializer(viewType, null)
        : (JsonSerializer<Object>) delegate;
  }

  /** Makes a type id name the collection, where the delegate would have it name the view. */
  private static final class IdOf extends TypeSerializer {
    private final Object collection;
    private final TypeSerializer types;

    IdOf(Object collection, TypeSerializer types) {
      this.collection = collection;
      this.types = types;
    }

    @Override
    public WritableTypeId writeTypePrefix(JsonGenerator out, WritableTypeId id) throws IOException {
      id.forValue = collection;
      return types.writeTypePrefix(out, id);
    }

    @Override
    public WritableTypeId writeTypeSuffix(JsonGenerator out, WritableTypeId id) throws IOException {
      return types.writeTypeSuffix(out, id);
    }

    @Override
    public TypeSerializer forProperty(BeanProperty property) {
      return new IdOf(collection, types.forProperty(property));
    }

    @Override
    public JsonTypeInfo.As getTypeInclusion() {
      return types.getTypeInclusion();
    }

    @Override
    public String getPropertyName() {
      return types.getPropertyName();
    }

    @Override
    public TypeIdResolver getTypeIdResolver() {
      return types.getTypeIdResolver();
    }
  }
}
