package dev.reform.collections.unboxed.table;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** An insertion allocates no Option only while the rebuild stays out of its compiled code. */
class LongInliningTest {
  private static final int FREQ_INLINE_SIZE = 325;

  @Test
  void theRebuildHasMoreBytecodeThanHotSpotInlines() {
    StringWriter code = new StringWriter();
    String file = WholeLongTable.class.getResource("WholeLongTable.class").toString();
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    javap.run(new PrintWriter(code), new PrintWriter(code), "-c", file);
    Matcher last =
        Pattern.compile("(?s) rebuild\\(.*?(\\d+): [^:]*\\R\\R").matcher(code.toString());
    assertTrue(last.find(), code::toString);
    assertTrue(Integer.parseInt(last.group(1)) >= FREQ_INLINE_SIZE, last.group(1) + " bytes");
  }
}
