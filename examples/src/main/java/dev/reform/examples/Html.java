package dev.reform.examples;

import dev.reform.borrow.CowStr;
import org.jspecify.annotations.Nullable;

/** HTML escaping that copies only a text with something to escape. */
public final class Html {
  private Html() {}

  /**
   * Returns {@code text} made safe for an element's content or a quoted attribute. A text that is
   * clean already comes back as the same String.
   */
  public static String escape(String text) {
    return CowStr.borrowed(text).replaceCodePoints(Html::entity).intoOwned();
  }

  private static @Nullable String entity(int codePoint) {
    return switch (codePoint) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      default -> null; // Keep it.
    };
  }
}
