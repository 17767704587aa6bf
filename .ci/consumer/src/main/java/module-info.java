/** One {@code requires} must be enough for all three of the library's modules. */
module consumer {
  requires dev.reform.collections;
}
