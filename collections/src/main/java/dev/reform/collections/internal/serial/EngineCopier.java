package dev.reform.collections.internal.serial;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/**
 * Serves {@code kryo.copy} for an engine whose fields cannot simply be copied. Only Kryo ever loads
 * a copier.
 *
 * <p>The {@code @DefaultSerializer} that names it stands on a private subclass of the engine. On
 * the engine itself, which the constructors of a collection mention, it would make {@code javac
 * -Xlint:all} warn in every program that uses the collection without Kryo.
 */
public abstract class EngineCopier<T> extends Serializer<T> {
  protected EngineCopier() {}

  @Override
  public abstract T copy(Kryo kryo, T original);

  @Override
  public final void write(Kryo kryo, Output out, T engine) {
    throw new KryoException("An engine is layout, and is never written");
  }

  @Override
  public final T read(Kryo kryo, Input in, Class<? extends T> type) {
    throw new KryoException("An engine is layout, and is never read");
  }
}
