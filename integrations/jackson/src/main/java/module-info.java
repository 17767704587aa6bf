/** Reads and writes the library's types as plain JSON, with Jackson 2. */
module dev.reform.jackson {
  requires static org.jspecify;
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.reform.collections;

  exports dev.reform.jackson;

  provides com.fasterxml.jackson.databind.Module with
      dev.reform.jackson.ReformModule;
}
