/** Option, Result, Bound and the iterator types. */
@SuppressWarnings({"module", "requires-automatic"}) // Built later; Kryo has no descriptor.
module dev.reform.core {
  requires static com.esotericsoftware.kryo;
  requires static com.esotericsoftware.kryo.kryo5;
  requires static com.fasterxml.jackson.annotation;
  requires static com.google.gson;
  requires static java.desktop;
  requires static org.jspecify;

  exports dev.reform.core;
  exports dev.reform.core.iter;
  exports dev.reform.core.serial to
      dev.reform.borrow,
      dev.reform.collections;
  exports dev.reform.core.frameworks to
      dev.reform.borrow,
      dev.reform.collections,
      com.esotericsoftware.kryo,
      com.esotericsoftware.kryo.kryo5,
      com.google.gson;

  opens dev.reform.core to
      com.esotericsoftware.kryo;
}
