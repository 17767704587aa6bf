package dev.reform.frameworks;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.CompatibleFieldSerializer;
import com.esotericsoftware.kryo.serializers.FieldSerializer;

/** The ways in which Kryo writes the fields of a program's class. */
enum FieldStyle {
  PLAIN,
  COMPATIBLE,
  /** Kryo 4 has no such setting: it always writes compatible fields in chunks. */
  CHUNKED;

  /** Has {@code kryo} write a {@link Holder} in this style, and returns it. */
  Kryo applyTo(Kryo kryo) {
    if (this == PLAIN) {
      kryo.register(Holder.class, new FieldSerializer<>(kryo, Holder.class), 500);
      return kryo;
    }
    CompatibleFieldSerializer<Holder> fields = new CompatibleFieldSerializer<>(kryo, Holder.class);
    if (this == CHUNKED && Kryos.VERSION == 5) {
      fields.getCompatibleFieldSerializerConfig().setChunkedEncoding(true);
    }
    kryo.register(Holder.class, fields, 500);
    return kryo;
  }
}
