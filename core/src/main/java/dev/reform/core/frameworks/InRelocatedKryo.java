package dev.reform.core.frameworks;

import com.esotericsoftware.kryo.kryo5.KryoException;
import com.esotericsoftware.kryo.kryo5.serializers.JavaSerializer;

/**
 * Does for Kryo's relocated jar what {@link NeedsModule.InKryo} does for the usual one. No module
 * serves that jar, so the remedy differs.
 */
public final class InRelocatedKryo extends JavaSerializer {
  /** Always throws. */
  public InRelocatedKryo() {
    throw new KryoException(
        "Register the class with a JavaSerializer, or use com.esotericsoftware:kryo and reform-kryo");
  }
}
