package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.collections.interval.Interval;
import dev.reform.core.Bound;

/** The form of an Interval: the version, the lower Bound and the upper one. */
final class IntervalForm extends Form {
  @Override
  void writeBody(Kryo kryo, Output out, Object value) {
    Interval<?> interval = (Interval<?>) value;
    kryo.writeClassAndObject(out, interval.lower());
    kryo.writeClassAndObject(out, interval.upper());
  }

  @Override
  Object readBody(Kryo kryo, Input in, Class<?> type) {
    return between(kryo.readClassAndObject(in), kryo.readClassAndObject(in));
  }

  @Override
  public Object copy(Kryo kryo, Object original) {
    Interval<?> interval = (Interval<?>) original;
    return between(kryo.copy(interval.lower()), kryo.copy(interval.upper()));
  }

  @SuppressWarnings("unchecked") // As with any generic class, the reader vouches for the types.
  private static Interval<?> between(Object lower, Object upper) {
    try {
      return Interval.of((Bound<Comparable<Object>>) lower, (Bound<Comparable<Object>>) upper);
    } catch (RuntimeException refusal) {
      // Ends that are inverted, null or not comparable.
      throw new KryoException("Cannot build an Interval: " + refusal, refusal);
    }
  }
}
