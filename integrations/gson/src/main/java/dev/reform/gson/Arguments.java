package dev.reform.gson;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.TypeArguments;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type arguments of one of our types, and the way to read and write a value of each. */
final class Arguments implements TypeArguments<Type> {
  private final Gson gson;
  private final Type[] types;

  Arguments(Gson gson, TypeToken<?> type) {
    this.gson = gson;
    types =
        type.getType() instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()
            : new Type[0];
  }

  /** Returns an argument, or its bound if it is a wildcard. Those of a raw type are Object. */
  @Override
  public Type get(int index) {
    Type type = index < types.length ? types[index] : Object.class;
    return type instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : type;
  }

  @Override
  public Type typeOf(Class<?> raw, List<Type> arguments) {
    return arguments.isEmpty() ? raw : new Generic(raw, arguments);
  }

  TypeAdapter<@Nullable Object> adapter(int index) {
    return adapter(get(index));
  }

  TypeAdapter<@Nullable Object> adapter(Type type) {
    return adapterFor(gson, type);
  }

  /** Writes as Gson writes an element: by its own class, unless the declared one has an adapter. */
  void write(JsonWriter out, Type type, @Nullable Object value) throws IOException {
    if (value == null) {
      writeNull(out);
      return;
    }
    TypeAdapter<@Nullable Object> declared = adapter(type);
    boolean byClass = type instanceof Class<?> && goesByFields(declared);
    (byClass ? adapterFor(gson, value.getClass()) : declared).write(out, value);
  }

  /** Writes a null that Gson would leave out, together with its name. */
  static void writeNull(JsonWriter out) throws IOException {
    boolean before = out.getSerializeNulls();
    out.setSerializeNulls(true);
    try {
      out.nullValue();
    } finally {
      out.setSerializeNulls(before);
    }
  }

  @SuppressWarnings("unchecked") // The caller gives it values of that type only.
  static TypeAdapter<@Nullable Object> adapterFor(Gson gson, Type type) {
    return (TypeAdapter<@Nullable Object>) gson.getAdapter(TypeToken.get(type));
  }

  /** Gson has no public way to ask this. */
  static boolean goesByFields(TypeAdapter<?> adapter) {
    return adapter instanceof NoneByDefault
        || adapter.getClass().getName().contains(".ReflectiveTypeAdapterFactory$");
  }

  /** Gson's own kind would refuse the Object of a raw type where the bound is Comparable. */
  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }
  }
}
