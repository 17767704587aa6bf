package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConcordanceTest {
  private static final String MARK = Character.toString(0xFEFF);

  @TempDir Path folder;

  @Test
  void printsTotalsThenTheTenCommonestThenTheRange() throws IOException {
    String file = write("l k j i h g f e d c b a, L-l; K's 42k".getBytes(UTF_8));
    String summary = "words: 17|distinct: 13|k 3|l 3|a 1|b 1|c 1|d 1|e 1|f 1|g 1|h 1";
    assertReport(summary, file);
    assertReport(summary + "|j 1|k 3", file, "j", "l");
    assertReport(summary + "|j 1|k 3", file, "J", "L");
    assertReport(summary, file, "l", "j");
  }

  @Test
  void readsEveryScriptInEachEncoding() throws IOException {
    String text = "Café CAFÉ\r\nΟΔΟΣ οδος 😀 𐐀𐐨";
    String report = "words: 5|distinct: 3|café 2|οδος 2|𐐨𐐨 1";
    assertReport(report, write(text.getBytes(UTF_8)));
    assertReport(report, write(Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8)));
    for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
      assertReport(report, write((MARK + text).getBytes(charset)));
    }
  }

  @Test
  void aWordKeepsItsMarksAndJoiners() throws IOException {
    for (String word :
        List.of("हिन्दी", "भाषा", "தமிழ்", "น้ำ", "كَتَبَ", "שָׁלוֹם", "می\u200Cخواهم")) {
      String file = write(("\u0301" + word + "\u200C, (" + word + ")").getBytes(UTF_8));
      String joined = Normalizer.normalize(word, Normalizer.Form.NFC);
      assertReport("words: 2|distinct: 1|" + joined + " 2", file);
    }
  }

  @Test
  void aSoftHyphenIsNoPartOfAWordAndAZeroWidthSpaceEndsOne() throws IOException {
    String file = write("co\u00ADoperate\u200Bcooperate".getBytes(UTF_8));
    assertReport("words: 2|distinct: 1|cooperate 2", file);
  }

  @Test
  void passesOverTheControlSequencesOfATerminal() throws IOException {
    for (String saved :
        List.of(
            "\033[31merror\033[0m error",
            "\033[01;31m\033[Kerr\033[m\033[Kor \033[38:5:9merror\033(B\033[m",
            "\033]0;a title\007error \033]8;;file:///log\033\\error\033]8;;\033\\",
            "\033[?25l\033[2Jerror\033[2;1Herror\033M\033[2 q",
            "e\ber\brr\bro\bor\br _\be_\br_\br_\bo_\br",
            "error error\033[3")) {
      assertReport("words: 2|distinct: 1|error 2", write(saved.getBytes(UTF_8)));
    }
  }

  @Test
  void saysWhenItHadToGuessTheEncoding() throws IOException {
    String file = write("café “Œuvre”".getBytes(Charset.forName("windows-1252")));
    String note = "concordance: " + file + ": not UTF-8 at byte offset ";
    assertEquals(
        Outcome.report("words: 2|distinct: 2|café 1|œuvre 1", note + "3; read as Windows-1252"),
        run(file));
    write(Arrays.copyOf("café é".getBytes(UTF_8), 7));
    assertEquals(
        Outcome.report("words: 1|distinct: 1|café 1", note + "6; malformed bytes were passed over"),
        run(file));
  }

  @Test
  void aBoundIsSpelledAsTheWordsAreOrRefused() throws IOException {
    String file = write("eau été".getBytes(UTF_8));
    assertReport("words: 2|distinct: 2|eau 1|été 1|été 1", file, "E\u0301", "ê");
    assertRefused(2, "argument 2 is not text in this locale", file, "\uFFFD\uFFFD", "\uFFFD\uFFFD");
  }

  @Test
  void aTextMayHaveNoWords() throws IOException {
    assertReport("words: 0|distinct: 0", write(new byte[0]), "a", "z");
    assertReport("words: 0|distinct: 0", write(MARK.getBytes(UTF_16LE)));
  }

  @Test
  void refusesBytesThatItWouldMisread() throws IOException {
    byte[] cutOff = Arrays.copyOf((MARK + "ab").getBytes(UTF_16LE), 5);
    assertRefused(1, "not UTF-16 at byte offset 4", write(cutOff));
    assertRefused(1, "byte-order mark", write("unmarked".getBytes(UTF_16LE)));
    assertRefused(1, "another encoding", write((MARK + "a").getBytes(Charset.forName("UTF-32LE"))));
  }

  @Test
  void refusesWhatIsNoFile() {
    assertRefused(1, "absent.txt: no such file", folder.resolve("absent.txt").toString());
    assertRefused(1, folder + ": ", folder.toString());
    assertRefused(1, "cannot be read", "a\0b");
  }

  @Test
  void refusesWrongArguments() {
    assertRefused(2, "2 arguments given; usage:", "file", "from");
    assertRefused(2, "4 arguments given; usage:", "file", "from", "to", "more");
  }

  @Test
  void readsTheReadmeByDefault() {
    assertEquals(run("README.md"), run());
  }

  private String write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("text"), bytes).toString();
  }

  private static void assertReport(String lines, String... args) {
    assertEquals(Outcome.report(lines), run(args));
  }

  private static void assertRefused(int status, String cause, String... args) {
    run(args).assertRefused(status, cause);
  }

  private static Outcome run(String... args) {
    return Outcome.of(Concordance::run, args);
  }
}
