package dev.reform.gson;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.reform.collections.frameworks.OptionKind;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a missing member None. Gson asks no adapter about what is missing, so each Option field
 * that is still null in an object just read is set afterwards; a record is built again.
 */
final class NoneByDefault extends TypeAdapter<@Nullable Object> {
  private final TypeAdapter<@Nullable Object> delegate;
  private final List<Field> options;

  private NoneByDefault(TypeAdapter<@Nullable Object> delegate, List<Field> options) {
    this.delegate = delegate;
    this.options = options;
  }

  /** Returns null if {@code type} has no Option field, or is not read field by field. */
  @SuppressWarnings("unchecked") // The delegate is given values of its own type only.
  static @Nullable NoneByDefault around(Gson gson, TypeAdapterFactory skipped, TypeToken<?> type) {
    List<Field> options = new ArrayList<>();
    for (Class<?> owner = type.getRawType(); owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        boolean ignored = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) != 0;
        if (OptionKind.of(field.getType()) != null && !ignored && field.trySetAccessible()) {
          options.add(field);
        }
      }
    }
    if (options.isEmpty()) {
      return null;
    }
    TypeAdapter<?> delegate = gson.getDelegateAdapter(skipped, type);
    return Arguments.goesByFields(delegate)
        ? new NoneByDefault((TypeAdapter<@Nullable Object>) delegate, options)
        : null;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value) throws IOException {
    delegate.write(out, value);
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    Object read = delegate.read(in);
    if (read == null) {
      return null;
    }
    try {
      for (Field option : options) {
        if (option.get(read) == null) {
          if (read instanceof Record) {
            return rebuilt(read);
          }
          option.set(read, noneOf(option.getType()));
        }
      }
      return read;
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException("Cannot put None into a " + read.getClass().getName(), e);
    }
  }

  /** Returns null if {@code type} is no Option. */
  private static @Nullable Object noneOf(Class<?> type) {
    OptionKind kind = OptionKind.of(type);
    return kind == null ? null : kind.ofNullable(null);
  }

  private static Object rebuilt(Object record) throws ReflectiveOperationException {
    RecordComponent[] components = record.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      Field field = record.getClass().getDeclaredField(components[i].getName());
      field.setAccessible(true);
      types[i] = field.getType();
      Object value = field.get(record);
      values[i] = value == null ? noneOf(types[i]) : value;
    }
    Constructor<?> canonical = record.getClass().getDeclaredConstructor(types);
    canonical.setAccessible(true);
    return canonical.newInstance(values);
  }
}
