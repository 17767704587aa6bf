package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.borrow.Cow;

/** The form of a Cow: the value that it would own. The Cow that is written stays as it is. */
final class CowForm extends Form {
  @Override
  void writeBody(Kryo kryo, Output out, Object cow) {
    kryo.writeClassAndObject(out, ask(cow, "asOwned"));
  }

  @Override
  Object readBody(Kryo kryo, Input in, Class<?> type) {
    return Cow.owned(kryo.readClassAndObject(in));
  }

  @Override
  public Object copy(Kryo kryo, Object cow) {
    return Cow.owned(kryo.copy(ask(cow, "asOwned")));
  }
}
