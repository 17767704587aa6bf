package dev.reform.examples;

import java.util.regex.Pattern;

/** Takes the control sequences out of text that was saved from a terminal. */
final class Terminal {
  /** The char that starts an escape sequence. */
  static final char ESCAPE = 0x1B;

  /** What takes up no room, and so may stand inside a word, as the colours of grep do. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          """
          \\e\\[ [0-?]*+ [mK]                            # a colour, or erasing the rest of the line
          | \\e[\\]P^_] [^\\a\\e\\n]*+ (?:\\a|\\e\\\\)   # a window title or the address of a link
          | \\e[()] [0-~]                                # a choice of character set
          | . \\x08                                      # a char that is overstruck, as by man
          """,
          Pattern.COMMENTS);

  /** Any other escape sequence. Most of them move the cursor, and so end a word. */
  private static final Pattern OTHER = Pattern.compile("\\e\\[[0-?]*+[ -/]*+[@-~]|\\e[ -/]*+[0-~]");

  private Terminal() {}

  /** Returns the text that the terminal showed. */
  static String plain(String text) {
    if (text.indexOf(ESCAPE) < 0 && text.indexOf('\b') < 0) {
      return text;
    }
    return OTHER.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
  }
}
