package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.core.iter.Items;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Text on its way out. {@link Agreement#asReplacer} checks what {@code applyTo} writes. */
class OutputTest {
  private static final Replacer HTML = Replacer.of("&", "&amp;", "<", "&lt;", "-->", "--&gt;");

  @Test
  void bytesComeBackAsTheyAre() throws IOException {
    for (int length : new int[] {0, 5, 20_000}) {
      byte[] bytes = new byte[length];
      new Random(1).nextBytes(bytes);
      Utf8 direct = Utf8.of(ByteBuffer.allocateDirect(length).put(bytes).flip());
      for (Utf8 view : Items.from(Texts.views(bytes)).chain(List.of(direct))) {
        Arrays.fill(view.toBytes(), (byte) 0);
        assertArrayEquals(bytes, view.toBytes());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        view.writeTo(out);
        assertArrayEquals(bytes, out.toByteArray());
      }
    }
  }

  @Test
  void aBuilderWithRoomCostsNoAllocation() {
    StringBuilder out = new StringBuilder(1000);
    // The second starts a target that it does not finish.
    for (String text : List.of("clean", "a --- b \u0126", "a < b")) {
      for (Str view : Texts.views(text)) {
        out.setLength(0);
        out.append('€');
        assertEquals(0, Allocation.perCall(() -> HTML.applyTo(view, out)), text);
      }
    }
  }

  @Test
  void aWriterIsGivenNoString() throws IOException {
    String text = "😀".repeat(3000) + " < x";
    CharSequence charsOnly =
        new CharSequence() {
          @Override
          public int length() {
            return text.length();
          }

          @Override
          public char charAt(int index) {
            return text.charAt(index);
          }

          @Override
          public CharSequence subSequence(int from, int to) {
            throw new AssertionError();
          }

          @Override
          public String toString() {
            throw new AssertionError();
          }
        };
    for (CharSequence source : List.of(charsOnly, text)) {
      StringWriter out = new StringWriter();
      HTML.applyTo(source, out);
      assertEquals(HTML.apply(text), out.toString());
    }
  }

  @Test
  void theOutputMayBeTheInput() throws IOException {
    String text = "a<b&".repeat(50) + "--";
    StringBuilder builder = new StringBuilder(text);
    HTML.applyTo(builder, builder);
    StringBuilder viewed = new StringBuilder(text);
    HTML.applyTo(Str.of(viewed), viewed);
    CowStr cow = CowStr.borrowed(" " + text).trim();
    HTML.applyTo(cow, cow);
    StringWriter writer = new StringWriter().append(text);
    HTML.applyTo(writer.getBuffer(), writer);
    for (Object out : List.of(builder, viewed, cow, writer)) {
      assertEquals(text + HTML.apply(text), out.toString());
    }
  }

  @Test
  void aWriterThatFailsOrScribblesDoesNoHarm() {
    IOException full = new IOException("disk full");
    Writer broken =
        new Writer() {
          @Override
          public void write(char[] chars, int from, int length) throws IOException {
            Arrays.fill(chars, '#');
            throw full;
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    char[] source = "a<".toCharArray();
    assertSame(full, assertThrows(IOException.class, () -> HTML.applyTo("<", broken)));
    assertSame(full, assertThrows(IOException.class, () -> HTML.applyTo(Str.of(source), broken)));
    assertEquals("a&lt;", HTML.apply(Str.of(source)));
  }
}
