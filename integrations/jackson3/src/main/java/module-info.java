/** Reads and writes the library's types as plain JSON, with Jackson 3. */
@SuppressWarnings("module") // The name ends in a digit, as the artifact's does.
module dev.reform.jackson3 {
  requires static org.jspecify;
  requires transitive tools.jackson.databind;
  requires transitive dev.reform.collections;

  exports dev.reform.jackson3;

  provides tools.jackson.databind.JacksonModule with
      dev.reform.jackson3.ReformModule;
}
