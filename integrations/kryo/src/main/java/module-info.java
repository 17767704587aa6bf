/** Serializers of the library's types for Kryo 4 and 5. */
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Neither has a descriptor.
module dev.reform.kryo {
  requires static org.jspecify;
  requires transitive com.esotericsoftware.kryo;
  requires transitive dev.reform.collections;
  requires jdk.unsupported; // Kryo and Objenesis use it, and have no descriptor to say so.
  requires org.objenesis;

  exports dev.reform.kryo;
  exports dev.reform.kryo.forms to
      com.esotericsoftware.kryo;
}
