/** Option, Result, Bound and the iterator types. */
module dev.reform.core {
  requires static org.jspecify;

  exports dev.reform.core;
  exports dev.reform.core.iter;
}
