package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.rewrite.LetterCase;
import dev.reform.borrow.rewrite.Rewrites;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Keeps the methods that the JIT must not inline too long for it: see the package {@code rewrite}.
 */
class InliningTest {
  private static final int LONGEST_INLINED = 325;

  @Test
  void theCommonestEditsDoTheirWorkOutOfLine() {
    assertTrue(lastOffset(Rewrites.class, "replace") >= LONGEST_INLINED);
    assertTrue(lastOffset(LetterCase.class, "convert") >= LONGEST_INLINED);
  }

  private static int lastOffset(Class<?> type, String method) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = type.getResource(type.getSimpleName() + ".class").toString();
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", file);
    Matcher last =
        Pattern.compile("(?s) " + method + "\\(.*?(\\d+): areturn\\R(?:\\R|})")
            .matcher(listing.toString());
    assertTrue(last.find(), listing::toString);
    return Integer.parseInt(last.group(1));
  }
}
