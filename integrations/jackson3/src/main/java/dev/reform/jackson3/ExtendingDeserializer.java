package dev.reform.jackson3;

import dev.reform.collections.frameworks.Inbox;
import dev.reform.collections.frameworks.Kind;
import dev.reform.core.iter.Extend;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;

/**
 * Lets Jackson's own deserializer read a list or a map, and extends one of our collections with the
 * result, through an {@link Inbox}. So every annotation, coercion and error message is the one that
 * users know.
 */
final class ExtendingDeserializer extends StdDeserializer<Object> {

  private final Kind kind;
  private final JavaType type;

  /** Null until Jackson gives this deserializer a context. */
  private final @Nullable ValueDeserializer<?> delegate;

  ExtendingDeserializer(Kind kind, JavaType type, @Nullable ValueDeserializer<?> delegate) {
    super(type);
    this.kind = kind;
    this.type = type;
    this.delegate = delegate;
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    return new ExtendingDeserializer(kind, type, findDelegate(context, property));
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
    Inbox items = read(in, context);
    return items == null ? null : extend(kind.create(items.size()), items, in);
  }

  /** Adds to {@code existing}, which so keeps its comparator or capacity. */
  @Override
  public @Nullable Object deserialize(
      JsonParser in, DeserializationContext context, Object existing) {
    if (!(existing instanceof Extend<?> target)) {
      return context.reportBadDefinition(type, "Cannot merge into a Slice, which cannot grow");
    }
    if (kind.isMap()
        && (in.hasToken(JsonToken.START_OBJECT) || in.hasToken(JsonToken.PROPERTY_NAME))) {
      // Jackson merges into the values too, so it must see them.
      delegate(context).deserialize(in, context, kind.view(existing));
      return existing;
    }
    Inbox items = read(in, context);
    return items == null ? existing : extend(target, items, in);
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) {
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
  public SettableBeanProperty findBackReference(String name) {
    return Objects.requireNonNull(delegate).findBackReference(name);
  }

  @Override
  public LogicalType logicalType() {
    return kind.isMap() ? LogicalType.Map : LogicalType.Collection;
  }

  @SuppressWarnings("unchecked") // It was found for a Map or Collection, and is given only such.
  private ValueDeserializer<Object> delegate(DeserializationContext context) {
    return (ValueDeserializer<Object>) (delegate == null ? findDelegate(context, null) : delegate);
  }

  private ValueDeserializer<?> findDelegate(
      DeserializationContext context, @Nullable BeanProperty property) {
    Class<?> buffer = kind.isMap() ? Inbox.OfEntries.class : Inbox.OfElements.class;
    return context.findContextualValueDeserializer(
        ReformTypes.standIn(type, buffer, context.getTypeFactory()), property);
  }

  /** Reads the elements or entries; null if Jackson is set to coerce the input to null. */
  private @Nullable Inbox read(JsonParser in, DeserializationContext context) {
    return (Inbox) delegate(context).deserialize(in, context);
  }

  private Object extend(Extend<?> target, Inbox items, JsonParser in) {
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
