/** Sequences, maps and sets with one vocabulary, and drop-in classes for java.util. */
@SuppressWarnings({"module", "requires-automatic"}) // Built later; Kryo has no descriptor.
module dev.reform.collections {
  requires static com.esotericsoftware.kryo;
  requires static com.esotericsoftware.kryo.kryo5;
  requires static com.fasterxml.jackson.annotation;
  requires static com.google.gson;
  requires static java.desktop;
  requires static org.jspecify;
  requires transitive dev.reform.borrow;
  requires transitive dev.reform.core;

  exports dev.reform.collections;
  exports dev.reform.collections.dropin;
  exports dev.reform.collections.hash;
  exports dev.reform.collections.interval;
  exports dev.reform.collections.ints;
  exports dev.reform.collections.seq;
  exports dev.reform.collections.tree;
  exports dev.reform.collections.unboxed;
  exports dev.reform.collections.dropin.kryo to
      com.esotericsoftware.kryo,
      dev.reform.kryo;
  exports dev.reform.collections.frameworks to
      com.fasterxml.jackson.databind,
      dev.reform.gson,
      dev.reform.jackson,
      dev.reform.jackson3,
      dev.reform.kryo,
      tools.jackson.databind;

  opens dev.reform.collections.hash to
      dev.reform.kryo;
}
