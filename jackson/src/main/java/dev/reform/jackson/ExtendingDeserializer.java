package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.reform.core.iter.Extend;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets Jackson's own deserializer read a list or a map, and extends one of our collections with the
 * result. So every annotation, coercion and error message is the one that users know.
 */
final class ExtendingDeserializer extends JsonDeserializer<Object>
    implements ContextualDeserializer {
  private final Kind kind;
  private final JavaType type;

  /** Null until Jackson gives this deserializer a context. */
  private final @Nullable JsonDeserializer<?> delegate;

  ExtendingDeserializer(Kind kind, JavaType type, @Nullable JsonDeserializer<?> delegate) {
    this.kind = kind;
    this.type = type;
    this.delegate = delegate;
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    return new ExtendingDeserializer(kind, type, findDelegate(context, property));
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
    Collection<?> items = read(in, context);
    return items == null ? null : extend(kind.create(items.size()), items, in);
  }

  /** Adds to {@code existing}, which so keeps its comparator or capacity. */
  @Override
  public @Nullable Object deserialize(
      JsonParser in, DeserializationContext context, Object existing) throws IOException {
    if (!(existing instanceof Extend<?> target)) {
      return context.reportBadDefinition(type, "Cannot merge into a Slice, which cannot grow");
    }
    Collection<?> items = read(in, context);
    return items == null ? existing : extend(target, items, in);
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) throws IOException {
    return kind.isMap()
        ? types.deserializeTypedFromObject(in, context)
        : types.deserializeTypedFromArray(in, context);
  }

  @Override
  public Object getEmptyValue(DeserializationContext context) {
    return kind.create(0);
  }

  @Override
  public Boolean supportsUpdate(DeserializationConfig config) {
    return true;
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public LogicalType logicalType() {
    return kind.isMap() ? LogicalType.Map : LogicalType.Collection;
  }

  private JsonDeserializer<?> findDelegate(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    Class<?> buffer = kind.isMap() ? LinkedHashMap.class : ArrayList.class;
    return context.findContextualValueDeserializer(
        ReformTypes.standIn(type, buffer, context.getTypeFactory()), property);
  }

  /** Reads the elements or entries; null if Jackson is set to coerce the input to null. */
  private @Nullable Collection<?> read(JsonParser in, DeserializationContext context)
      throws IOException {
    Object read =
        (delegate == null ? findDelegate(context, null) : delegate).deserialize(in, context);
    return read instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) read;
  }

  @SuppressWarnings("unchecked") // The delegate read the items as the target's own type.
  private Object extend(Extend<?> target, Collection<?> items, JsonParser in)
      throws JsonMappingException {
    try {
      ((Extend<Object>) target).extend(items);
      return target;
    } catch (RuntimeException refusal) {
      // A key out of range, a null, or elements that cannot be compared.
      String message = "Cannot build a " + type.getRawClass().getSimpleName() + ": " + refusal;
      throw MismatchedInputException.from(in, type, message).withCause(refusal);
    }
  }
}
