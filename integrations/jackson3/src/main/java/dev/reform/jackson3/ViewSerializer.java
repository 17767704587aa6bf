package dev.reform.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.reform.collections.frameworks.Kind;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.jdk.MapSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.type.TypeFactory;

/** Writes a collection by handing its {@code java.util} view to Jackson's own serializer. */
final class ViewSerializer extends StdContainerSerializer<Object> {

  private final Kind kind;
  private final JavaType viewType;

  /** Null until Jackson gives this serializer a context. */
  private final @Nullable ValueSerializer<?> delegate;

  private ViewSerializer(
      Class<?> handled, Kind kind, JavaType viewType, @Nullable ValueSerializer<?> delegate) {
    super(handled);
    this.kind = kind;
    this.viewType = viewType;
    this.delegate = delegate;
  }

  static ViewSerializer of(Kind kind, JavaType type, TypeFactory factory) {
    JavaType view = ReformTypes.standIn(type, kind.isMap() ? Map.class : Collection.class, factory);
    return new ViewSerializer(type.getRawClass(), kind, view, null);
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    return with(context.findPrimaryPropertySerializer(viewType, property));
  }

  @Override
  protected StdContainerSerializer<?> _withValueTypeSerializer(TypeSerializer valueTypes) {
    return delegate instanceof StdContainerSerializer<?> container
        ? with(container.withValueTypeSerializer(valueTypes))
        : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    delegate(context).serialize(kind.view(value), out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    delegate(context).serializeWithType(kind.view(value), out, context, new IdOf(value, types));
  }

  @Override
  public boolean isEmpty(SerializationContext context, Object value) {
    return delegate(context).isEmpty(context, kind.view(value));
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
  public @Nullable ValueSerializer<?> getContentSerializer() {
    return delegate instanceof StdContainerSerializer<?> container
        ? container.getContentSerializer()
        : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
    delegate(visitor.getContext()).acceptJsonFormatVisitor(visitor, viewType);
  }

  /** Writes the entries of a map as members of the object that is being written. */
  void serializeEntries(Object map, JsonGenerator out, SerializationContext context) {
    ValueSerializer<?> entries = delegate(context);
    ((MapSerializer) entries).serializeWithoutTypeInfo((Map<?, ?>) kind.view(map), out, context);
  }

  private ViewSerializer with(ValueSerializer<?> newDelegate) {
    return new ViewSerializer(handledType(), kind, viewType, newDelegate);
  }

  @SuppressWarnings("unchecked") // It was found for viewType, and is given only such views.
  private ValueSerializer<Object> delegate(SerializationContext context) {
    return delegate == null
        ? context.findPrimaryPropertySerializer(viewType, null)
        : (ValueSerializer<Object>) delegate;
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
    public WritableTypeId writeTypePrefix(
        JsonGenerator out, SerializationContext context, WritableTypeId id) {
      id.forValue = collection;
      return types.writeTypePrefix(out, context, id);
    }

    @Override
    public WritableTypeId writeTypeSuffix(
        JsonGenerator out, SerializationContext context, WritableTypeId id) {
      return types.writeTypeSuffix(out, context, id);
    }

    @Override
    public TypeSerializer forProperty(SerializationContext context, BeanProperty property) {
      return new IdOf(collection, types.forProperty(context, property));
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
