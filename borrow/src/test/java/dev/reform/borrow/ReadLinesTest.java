package dev.reform.borrow;

import static dev.reform.borrow.LineReader.BLOCK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.iter.Items;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadLinesTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Line ends, and the bytes of the marks and of a character, with a char for each byte. */
  @Provide
  Arbitrary<String> shortTexts() {
    return joined(10, "\n", "\r", "\r\n", "a", "abcdefgh", "ï»¿", "ï", "»", "Ã©", "ÿ", "þ", "\0");
  }

  @Provide
  Arbitrary<String> longTexts() {
    return joined(
        9,
        "\n",
        "\r",
        "\r\n",
        "ï»¿",
        "a",
        "b".repeat(BLOCK / 2),
        "c".repeat(BLOCK - 2),
        "0123456".repeat(BLOCK / 3));
  }

  private static Arbitrary<String> joined(int most, String... parts) {
    return Arbitraries.of(parts).list().ofMaxSize(most).map(all -> String.join("", all));
  }

  @Property(seed = "1", tries = 2000)
  void agreesWithStringLines(
      @ForAll("shortTexts") String text,
      @ForAll @IntRange(max = 30) int limit,
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 9) Integer> sizes) {
    Agreement.asLines(text.getBytes(ISO_8859_1), limit, sizes.stream().mapToInt(n -> n).toArray());
  }

  @Property(seed = "2", tries = 300)
  void agreesAcrossBlocks(
      @ForAll("longTexts") String text,
      @ForAll @IntRange(max = 6 * BLOCK) int limit,
      @ForAll @IntRange(max = 2 * BLOCK) int size) {
    Agreement.asLines(text.getBytes(ISO_8859_1), limit, size, BLOCK);
    Agreement.asLines(text.getBytes(ISO_8859_1), NO_LIMIT, NO_LIMIT);
  }

  @Test
  void givesTheSameLinesUnderEverySplit() {
    byte[] bytes = "\uFEFFé\r\n\r\r\n€\n".getBytes(UTF_8);
    for (int cuts = 0; cuts < 1 << (bytes.length - 1); cuts++) {
      int[] sizes = new int[Integer.bitCount(cuts) + 1];
      for (int i = 0, read = 0; i < bytes.length; read += (cuts >> i++) & 1) {
        sizes[read]++;
      }
      assertEquals("é|||€", Utf8.readLines(new Trickle(bytes, sizes)).join("|"));
    }
  }

  @Test
  void theLimitCountsNeitherTheMarkNorTheLineEnd() {
    for (int limit : new int[] {0, 1, BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK, 2 * BLOCK + 1}) {
      for (String start : List.of("", "\uFEFF", "\r\n")) {
        for (String end : List.of("", "\n", "\r", "\r\n", "x", "x\n")) {
          Agreement.asLines((start + "x".repeat(limit) + end).getBytes(UTF_8), limit, NO_LIMIT);
        }
      }
    }
    assertThrows(IllegalArgumentException.class, () -> Utf8.readLines(streamOf(""), -1));
  }

  @Test
  void readsNothingWhileAWholeLineIsAtHand() {
    for (String first :
        List.of("\n", "\r", "a\r", "\0\n", "\uFEFF\n", "x".repeat(BLOCK - 1) + "\r")) {
      byte[] typed = first.getBytes(UTF_8);
      Trickle in = new Trickle((first + "b\nc\nd").getBytes(UTF_8), typed.length, 4);
      Items<Utf8> lines = Utf8.readLines(in);
      assertEquals(0, in.position);
      lines.next();
      assertEquals(typed.length, in.position);
      assertEquals("b c", lines.take(2).join(" "));
      assertEquals(typed.length + 4, in.position);
      assertEquals("d", lines.join(" "));
      assertThrows(NoSuchElementException.class, lines::next);
    }
  }

  @Test
  void aReadThatFailsLosesNothing() {
    IOException timeout = new IOException("timed out");
    InputStream flaky =
        new FilterInputStream(streamOf("\uFEFFab\r\nc\r\r\nd")) {
          private boolean fails;

          @Override
          public int read(byte[] target, int from, int most) throws IOException {
            fails = !fails;
            if (fails) {
              throw timeout;
            }
            return super.read(target, from, 1);
          }
        };
    Items<Utf8> lines = Utf8.readLines(flaky);
    List<String> read = new ArrayList<>();
    int failures = 0;
    while (read.size() < 4) {
      try {
        read.add(lines.next().toOwned());
      } catch (UncheckedIOException e) {
        failures++;
        assertSame(timeout, e.getCause());
        assertTrue(e.getMessage().contains("line " + (read.size() + 1) + ":"), e.getMessage());
      }
    }
    assertEquals(List.of("ab", "c", "", "d"), read);
    assertEquals(13, failures);
    assertFalse(lines.hasNext());
  }

  @Test
  void namesAnotherEncodingByItsMarkEveryTime() {
    for (String name : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String text : List.of("\uFEFF", "\uFEFFa\nb\n")) {
        for (int size : new int[] {1, 99}) {
          Items<Utf8> lines =
              Utf8.readLines(new Trickle(text.getBytes(Charset.forName(name)), size));
          assertTrue(refusal(lines).contains(name.substring(0, 6)), name);
        }
      }
    }
  }

  @Test
  void refusesALineThatNeverEndsSoonAndByNumber() {
    Generated endless = new Generated("x", Long.MAX_VALUE);
    assertEquals(
        "Line 1 is longer than the limit of 16777216 bytes", refusal(Utf8.readLines(endless)));
    assertEquals((16 << 20) + 1, endless.position);
  }

  @Test
  void numbersLinesBeyondAnInt() {
    LineReader lines = new LineReader(streamOf("a\nb\ntoo long\nc\n"), 3);
    lines.number = Integer.MAX_VALUE;
    assertEquals(2, lines.take(2).count());
    assertEquals("Line 2147483649 is longer than the limit of 3 bytes", refusal(lines));
  }

  @Test
  void aLineKeepsLittleAlive() {
    String text = ("x".repeat(1 << 20) + "\n" + "short\n".repeat(5000)).repeat(2);
    for (Utf8 line : Utf8.readLines(streamOf(text))) {
      assertTrue(((byte[]) line.source).length <= Math.max(BLOCK, 2 * line.len()));
    }
  }

  @Test
  void aLongLineInSmallReadsIsCopiedOnlyAFewTimes() {
    byte[] bytes = "x".repeat(200_000).getBytes(UTF_8);
    assertTrue(
        Allocation.perCall(() -> Utf8.readLines(new Trickle(bytes, 100)).next())
            < 4L * bytes.length);
  }

  @Test
  @Tag("exhaustive")
  void readsThreeGigabytesInASmallHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path report = folder.resolve("report");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(report.toFile())
            .start();
    try {
      assertTrue(child.waitFor(2, TimeUnit.MINUTES));
    } finally {
      child.destroyForcibly();
    }
    assertEquals(
        List.of("3234000000", "Line 1 is longer than the limit of 16777216 bytes"),
        Files.readAllLines(report));
  }

  /** Runs in a JVM of its own. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) {
      InputStream large = new Generated("x".repeat(98) + "\r\n", 3_300_000_000L);
      System.out.println(Utf8.readLines(large).sumLong(Utf8::len));
      System.out.println(refusal(Utf8.readLines(new Generated("x", Long.MAX_VALUE))));
    }
  }

  /** Returns the message of a refusal, which must come again at the next call. */
  private static String refusal(Items<Utf8> lines) {
    String message = assertThrows(UncheckedIOException.class, lines::hasNext).getMessage();
    assertEquals(message, assertThrows(UncheckedIOException.class, lines::next).getMessage());
    return message;
  }

  private static InputStream streamOf(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** One text over and over. */
  private static final class Generated extends InputStream {
    private final byte[] repeats;
    private final long length;
    private long position;

    Generated(String text, long length) {
      this.repeats = text.repeat(1000).getBytes(UTF_8);
      this.length = length;
    }

    @Override
    public int read() {
      return position < length
          ? Byte.toUnsignedInt(repeats[(int) (position++ % repeats.length)])
          : -1;
    }

    @Override
    public int read(byte[] target, int from, int most) {
      int offset = (int) (position % repeats.length);
      int count = (int) Math.min(Math.min(most, repeats.length - offset), length - position);
      System.arraycopy(repeats, offset, target, from, count);
      position += count;
      return count > 0 ? count : -1;
    }
  }
}
