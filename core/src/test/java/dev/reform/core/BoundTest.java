package dev.reform.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class BoundTest {
  @Property(seed = "235", tries = 5000)
  void afterPrefixEndsExactlyTheStringsThatStartWithIt(
      @ForAll @Chars({0, 'a', 'b', 0xD7FF, 0xFFFE, 0xFFFF}) @StringLength(max = 3) String prefix,
      @ForAll @Chars({0, 'a', 'b', 'c', 0xD800, 0xFFFF}) @StringLength(max = 4) String tail) {
    Bound<String> upper = Bound.afterPrefix(prefix);
    for (int shared = 0; shared <= prefix.length(); shared++) {
      String key = prefix.substring(0, shared) + tail;
      boolean below =
          upper instanceof Bound.Excluded<String> end
              ? key.compareTo(end.value()) < 0
              : upper instanceof Bound.Unbounded<String>;
      assertEquals(key.startsWith(prefix), key.compareTo(prefix) >= 0 && below);
    }
  }
}
