package dev.reform.frameworks;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.twitter.chill.EmptyScalaKryoInstantiator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** The Kryos of this run: the build runs the tests once on Kryo 5, and once on Kryo 4 and Chill. */
final class Kryos {
  static final int VERSION = new MapSerializer<>().getAcceptsNull() ? 5 : 4;

  private Kryos() {}

  static Kryo plain(boolean references) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(references);
    return kryo;
  }

  /** Returns a Kryo that makes objects without a constructor, as those of Spark and Flink do. */
  static Kryo forceful() {
    if (VERSION == 4) {
      return Chill.kryo();
    }
    Kryo kryo = plain(true);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    return kryo;
  }

  static List<Tool> tools(Consumer<Kryo> setUp) {
    Map<String, Supplier<Kryo>> kinds = new LinkedHashMap<>();
    kinds.put("Kryo", () -> plain(false));
    kinds.put("Kryo with references", () -> plain(true));
    kinds.put("forceful Kryo", Kryos::forceful);
    List<Tool> tools = new ArrayList<>();
    kinds.forEach(
        (name, kind) -> {
          Kryo writer = kind.get();
          Kryo reader = kind.get();
          setUp.accept(writer);
          setUp.accept(reader);
          tools.add(Tool.named(name, (value, type) -> read(reader, write(writer, value))));
          tools.add(Tool.named(name + ", copy", (value, type) -> writer.copy(value)));
        });
    return tools;
  }

  static byte[] write(Kryo kryo, Object value) {
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, value);
    return out.toBytes();
  }

  static Object read(Kryo kryo, byte[] bytes) {
    Input in = new Input(bytes);
    Object read = kryo.readClassAndObject(in);
    if (in.position() != bytes.length) {
      throw new AssertionError("Read " + in.position() + " bytes of " + bytes.length);
    }
    return read;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T roundTrip(Kryo kryo, T value) {
    return (T) read(kryo, write(kryo, value));
  }

  /** Apart, since its class loads only on Kryo 4. */
  private static final class Chill {
    static Kryo kryo() {
      return new EmptyScalaKryoInstantiator().newKryo();
    }
  }
}
