package dev.reform.examples;

import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import java.util.List;

/** A check on the command line that both programs need. */
final class Arguments {
  private Arguments() {}

  /**
   * Says so if the JVM lost part of an argument. It decodes them by the locale, and under {@code
   * LC_ALL=C} reads whatever is not ASCII as U+FFFD.
   */
  static Option<String> garbled(String... args) {
    return Items.from(List.of(args))
        .position(arg -> arg.indexOf(0xFFFD) >= 0)
        .map(
            index ->
                "argument "
                    + (index + 1)
                    + " is not text in this locale's encoding, "
                    + System.getProperty("native.encoding")
                    + "; use a UTF-8 locale, such as LC_ALL=C.UTF-8");
  }
}
