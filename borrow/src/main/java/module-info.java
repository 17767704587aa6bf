/** Borrowed keys and copy-on-write text. */
module dev.reform.borrow {
  requires static com.fasterxml.jackson.annotation;
  requires static java.desktop;
  requires static org.jspecify;
  requires transitive dev.reform.core;

  exports dev.reform.borrow;
}
