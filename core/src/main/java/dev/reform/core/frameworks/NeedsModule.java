package dev.reform.core.frameworks;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;

/**
 * A type that Kryo, Gson and Jackson all refuse, each with a message that names its remedy.
 *
 * <p>These tools ignore {@code writeObject}. They copy fields or bean properties, and so would
 * write a collection as nothing and report success. A class makes them throw instead by declaring:
 *
 * <pre>{@code
 * @Serial private static final ObjectStreamField[] serialPersistentFields = {};
 * @Expose @JsonProperty private @Nullable NeedsModule needsModule;
 * }</pre>
 *
 * <p>The field is always null. Each tool looks up how to handle a field's type before it looks at
 * the value, and that look-up fails; {@code kryo.copy} goes by values, and so still works.
 * SnakeYAML refuses a class that has such a field and no bean property, so every public {@code isX}
 * or {@code getX} of the class is also marked {@link java.beans.Transient}.
 *
 * <p>The annotations stand here and not on the public classes because javac warns about an
 * annotation that has arguments and is not on the class path, but only in the classes that a
 * program names. A program that uses none of these tools never loads this class. Kryo's settings
 * that skip a null field (CompatibleFieldSerializer) and SnakeYAML's field access get past it.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
@com.esotericsoftware.kryo.kryo5.DefaultSerializer(InRelocatedKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
// Jackson 2 and 3 share only their annotations. Both quote a name that two subtypes have, and older
// versions miss the custom resolver. Either fails before Jackson has cached a half-made serializer.
@JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM)
@JsonSubTypes(
    failOnRepeatedNames = true,
    value = {
      @JsonSubTypes.Type(value = NeedsModule.class, name = NeedsModule.IN_JACKSON),
      @JsonSubTypes.Type(value = NeedsModule.class, name = NeedsModule.IN_JACKSON)
    })
public final class NeedsModule {
  static final String IN_JACKSON = "Register the ReformModule of reform-jackson or reform-jackson3";

  private NeedsModule() {}

  /**
   * Refuses to be made. A view names it as its {@link DefaultSerializer}: Kryo would treat the view
   * as a collection that it can build, and so never look at its fields.
   */
  public static final class InKryo extends Serializer<Object> {
    /** Always throws. */
    public InKryo() {
      throw refusal();
    }

    @Override
    public void write(Kryo kryo, Output out, Object value) {
      throw refusal();
    }

    @Override
    public Object read(Kryo kryo, Input in, Class<?> type) {
      throw refusal();
    }

    private static KryoException refusal() {
      return new KryoException("Call ReformKryo.register(kryo), which is in reform-kryo");
    }
  }

  /** Refuses to make an adapter. */
  public static final class InGson implements TypeAdapterFactory {
    /** Called by Gson. */
    public InGson() {}

    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      throw new JsonIOException("Register the ReformTypeAdapterFactory of reform-gson");
    }
  }
}
