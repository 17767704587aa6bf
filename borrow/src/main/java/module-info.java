/** Borrowed keys and copy-on-write text. */
@SuppressWarnings("module") // reform-kryo is built later.
module dev.reform.borrow {
  requires static com.fasterxml.jackson.annotation;
  requires static com.google.gson;
  requires static java.desktop;
  requires static org.jspecify;
  requires transitive dev.reform.core;

  exports dev.reform.borrow;

  opens dev.reform.borrow to
      dev.reform.kryo;
}
