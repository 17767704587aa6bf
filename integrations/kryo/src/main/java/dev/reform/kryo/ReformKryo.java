package dev.reform.kryo;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import dev.reform.kryo.forms.Registrations;

/**
 * Teaches Kryo 4 or 5 to write, read and copy every collection, view, text type and value type.
 *
 * <p>Call {@link #register} on each Kryo. Where a framework makes the Kryo and lets you only name
 * classes, as Spark and Flink do, name this one: {@code kryo.register(ReformKryo.class)} has the
 * same effect.
 *
 * <p>Elements and comparators go through Kryo, and need not be Serializable. What is written
 * carries a version, and every later release reads it.
 */
@DefaultSerializer(Registrations.Trigger.class)
public final class ReformKryo {
  private ReformKryo() {}

  /**
   * Registers the library's classes with {@code kryo}. O(1).
   *
   * <p>They take ids from 16,000 to 16,099, so the ids that Kryo gives to your own classes stay as
   * they were. A class that is registered already keeps its id.
   *
   * @throws com.esotericsoftware.kryo.KryoException if another class has one of those ids
   */
  public static void register(Kryo kryo) {
    new Registrations(kryo).addAll();
  }
}
