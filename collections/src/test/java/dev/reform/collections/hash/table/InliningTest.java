package dev.reform.collections.hash.table;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Guards the one method of the table whose speed depends on the size of its bytecode. */
class InliningTest {
  /** HotSpot's FreqInlineSize. */
  private static final int LONGEST_INLINED = 325;

  @Test
  void makingRoomIsTooLongToBeInlinedIntoEveryInsertion() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = Layout.class.getResource("Layout.class").toString();
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", file);
    Matcher end =
        Pattern.compile("(?s) makeRoom\\(.*?(\\d+): return\\R\\s+Exception table")
            .matcher(listing.toString());
    assertTrue(end.find(), listing::toString);
    assertTrue(Integer.parseInt(end.group(1)) >= LONGEST_INLINED, end.group(1) + " bytes");
  }
}
