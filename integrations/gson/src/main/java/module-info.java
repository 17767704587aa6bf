/** Reads and writes the library's types as plain JSON, with Gson. */
module dev.reform.gson {
  requires static org.jspecify;
  requires transitive com.google.gson;
  requires transitive dev.reform.collections;

  exports dev.reform.gson;
}
