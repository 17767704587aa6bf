package dev.reform.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void escapesMarkupOnce() {
    assertEquals(
        "&lt;a title=&quot;😀&#39;s&quot;&gt;R&amp;amp;D",
        Html.escape("<a title=\"😀's\">R&amp;D"));
  }

  @Test
  void returnsCleanTextUntouched() {
    String clean = "café 😀; nothing to escape";
    assertSame(clean, Html.escape(clean));
  }
}
