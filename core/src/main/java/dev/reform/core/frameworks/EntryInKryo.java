package dev.reform.core.frameworks;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.AbstractMap.SimpleEntry;
import java.util.Map;

/**
 * Writes the entry of a map's view as its key and value, and reads or copies it as a SimpleEntry.
 * Only Kryo ever loads this class.
 */
public final class EntryInKryo extends Serializer<Map.Entry<?, ?>> {
  /** Called by Kryo. */
  public EntryInKryo() {}

  @Override
  public void write(Kryo kryo, Output out, Map.Entry<?, ?> entry) {
    kryo.writeClassAndObject(out, entry.getKey());
    kryo.writeClassAndObject(out, entry.getValue());
  }

  @Override
  public Map.Entry<?, ?> read(Kryo kryo, Input in, Class<? extends Map.Entry<?, ?>> type) {
    Map.Entry<Object, Object> entry = new SimpleEntry<>(kryo.readClassAndObject(in), null);
    kryo.reference(entry); // The value may refer back to it.
    entry.setValue(kryo.readClassAndObject(in));
    return entry;
  }

  @Override
  public Map.Entry<?, ?> copy(Kryo kryo, Map.Entry<?, ?> original) {
    return new SimpleEntry<>(kryo.copy(original.getKey()), kryo.copy(original.getValue()));
  }
}
