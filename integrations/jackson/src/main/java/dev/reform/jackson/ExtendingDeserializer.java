package dev.reform.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.reform.collections.frameworks.Inbox;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.Refs;
import dev.reform.core.iter.Extend;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets Jackson's own deserializer read a list or a map, and extends one of our collections with the
 * result, through an {@link Inbox}. So every annotation, coercion and error message is the one that
 * users know.
 */
@SuppressWarnings("serial") // The delegate is one of Jackson's own, which are Serializable.
final class ExtendingDeserializer extends StdDeserializer<Object>
    implements ContextualDeserializer {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final JavaType type;

  /** Null until Jackson gives this deserializer a context. */
  private final @Nullable JsonDeserializer<?> delegate;

  ExtendingDeserializer(Kind kind, JavaType type, @Nullable JsonDeserializer<?> delegate) {
    super(type);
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
    Inbox items = read(in, context);
    return items == null ? null : asDeclared(extend(kind.create(items.size()), items, in));
  }

  /**
   * Adds to {@code existing}, which so keeps its comparator or capacity. Nothing may write through
   * a ref, so that is replaced by a ref to a copy.
   */
  @Override
  public @Nullable Object deserialize(
      JsonParser in, DeserializationContext context, Object existing) throws IOException {
    return Refs.isRef(type.getRawClass())
        ? Refs.asRef(merge(in, context, Refs.copyOf(existing)))
        : merge(in, context, existing);
  }

  private Object merge(JsonParser in, DeserializationContext context, Object existing)
      throws IOException {
    if (!(existing instanceof Extend<?> target)) {
      return context.reportBadDefinition(type, "Cannot merge into a Slice, which cannot grow");
    }
    // A ConcurrentBTreeMap shares its values with its snapshots, and is extended in one update.
    if (kind.isJsonObject()
        && kind != Kind.CONCURRENT_MAP
        && (in.hasToken(JsonToken.START_OBJECT) || in.hasToken(JsonToken.FIELD_NAME))) {
      // Jackson merges into the values too, so it must see them.
      delegate(context).deserialize(in, context, kind.view(existing));
      return existing;
    }
    Inbox items = read(in, context);
    return items == null ? existing : extend(target, items, in);
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) throws IOException {
    return kind.isJsonObject()
        ? types.deserializeTypedFromObject(in, context)
        : types.deserializeTypedFromArray(in, context);
  }

  @Override
  public Object getEmptyValue(DeserializationContext context) {
    return asDeclared(kind.create(0));
  }

  @Override
  public Boolean supportsUpdate(DeserializationConfig config) {
    return true;
  }

  @Override
  public SettableBeanProperty findBackReference(String name) {
    return Objects.requireNonNull(delegate).findBackReference(name);
  }

  @Override
  public LogicalType logicalType() {
    return kind.isJsonObject() ? LogicalType.Map : LogicalType.Collection;
  }

  @SuppressWarnings("unchecked") // It was found for a Map or Collection, and is given only such.
  private JsonDeserializer<Object> delegate(DeserializationContext context)
      throws JsonMappingException {
    return (JsonDeserializer<Object>) (delegate == null ? findDelegate(context, null) : delegate);
  }

  private JsonDeserializer<?> findDelegate(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    Class<?> buffer = kind.isJsonObject() ? Inbox.OfEntries.class : Inbox.OfElements.class;
    return context.findContextualValueDeserializer(
        ReformTypes.standIn(type, buffer, context.getTypeFactory()), property);
  }

  private Object asDeclared(Object collection) {
    return Refs.asDeclared(collection, type.getRawClass());
  }

  /** Reads the elements or entries; null if Jackson is set to coerce the input to null. */
  private @Nullable Inbox read(JsonParser in, DeserializationContext context) throws IOException {
    return (Inbox) delegate(context).deserialize(in, context);
  }

  private Object extend(Extend<?> target, Inbox items, JsonParser in) throws JsonMappingException {
    try {
      items.deliverTo(target);
      return target;
    } catch (RuntimeException refusal) {
      // A key out of range, a null, or elements that cannot be compared.
      String message = "Cannot build a " + type.getRawClass().getSimpleName() + ": " + refusal;
      throw MismatchedInputException.from(in, type, message).withCause(refusal);
    }
  }
}
