package dev.reform.examples;

import dev.reform.borrow.Replacer;

/** HTML escaping that copies only a text with something to escape. */
public final class Html {
  private static final Replacer ENTITIES =
      Replacer.of("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;", "'", "&#39;");

  private Html() {}

  /**
   * Returns {@code text} made safe for an element's content or a quoted attribute. A text that is
   * clean already comes back as the same String.
   */
  public static String escape(String text) {
    return ENTITIES.apply(text);
  }
}
