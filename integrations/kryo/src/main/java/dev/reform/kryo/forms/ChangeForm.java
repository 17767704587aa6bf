package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.collections.tree.Change;
import dev.reform.core.Option;

/**
 * The form of a Change. Like {@link RecordForm} it has no version, because these are the bytes that
 * Kryo 5 writes without this module: the components in the order of their names, with no class for
 * one whose type is final.
 */
final class ChangeForm extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output out, Object value) {
    Change<?, ?> change = (Change<?, ?>) value;
    kryo.writeObjectOrNull(out, change.after(), Option.class);
    kryo.writeObjectOrNull(out, change.before(), Option.class);
    kryo.writeClassAndObject(out, change.key());
  }

  @Override
  public Object read(Kryo kryo, Input in, Class<?> type) {
    Option<Object> after = readOption(kryo, in);
    Option<Object> before = readOption(kryo, in);
    return new Change<>(kryo.readClassAndObject(in), before, after);
  }

  @Override
  public Object copy(Kryo kryo, Object original) {
    return copyOf(kryo, (Change<?, ?>) original);
  }

  private static <K, V> Change<K, V> copyOf(Kryo kryo, Change<K, V> change) {
    return new Change<>(
        kryo.copy(change.key()), kryo.copy(change.before()), kryo.copy(change.after()));
  }

  @SuppressWarnings("unchecked") // As with any generic class, the reader vouches for the types.
  private static Option<Object> readOption(Kryo kryo, Input in) {
    return kryo.readObjectOrNull(in, Option.class);
  }
}
