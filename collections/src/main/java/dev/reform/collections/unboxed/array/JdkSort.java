package dev.reform.collections.unboxed.array;

/** What is known about the {@code Arrays.sort} of the running JDK. */
final class JdkSort {
  /**
   * From JDK 22 on, it sorts with the vector instructions of an x86 processor, and then beats a
   * radix sort. For longs and doubles it needs AVX-512, but {@code java.base} has no way to ask
   * whether that is there.
   */
  static final boolean MAY_BE_VECTORIZED =
      Runtime.version().feature() >= 22 && "amd64".equals(System.getProperty("os.arch"));

  private JdkSort() {}
}
