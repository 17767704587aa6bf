package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.collections.frameworks.Composite;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Pair;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The form of Pair, KeyValue and the Bounds: their components, each with its class.
 *
 * <p>It has no version, because these are the bytes that Kryo 5 writes without this module. Kryo 4
 * cannot handle a record, and Kryo 5 would copy one by sharing it, mutable components included.
 */
final class RecordForm extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output out, Object record) {
    for (Object component : components(record)) {
      kryo.writeClassAndObject(out, component);
    }
  }

  @Override
  public Object read(Kryo kryo, Input in, Class<?> type) {
    return build(type, () -> kryo.readClassAndObject(in));
  }

  @Override
  public Object copy(Kryo kryo, Object record) {
    Iterator<?> components = components(record).iterator();
    return build(record.getClass(), () -> kryo.copy(components.next()));
  }

  private static List<?> components(Object record) {
    if (record instanceof Pair<?, ?> pair) {
      return Arrays.asList(pair.first(), pair.second());
    }
    if (record instanceof KeyValue<?, ?> entry) {
      return Arrays.asList(entry.key(), entry.value());
    }
    return Composite.split(record).stream().map(Composite.Member::value).toList();
  }

  private static Object build(Class<?> type, Supplier<Object> next) {
    if (type == Pair.class) {
      return new Pair<>(next.get(), next.get());
    }
    if (type == KeyValue.class) {
      return new KeyValue<>(next.get(), next.get());
    }
    if (type == Bound.Unbounded.class) {
      return Bound.unbounded();
    }
    return type == Bound.Included.class ? Bound.included(next.get()) : Bound.excluded(next.get());
  }
}
