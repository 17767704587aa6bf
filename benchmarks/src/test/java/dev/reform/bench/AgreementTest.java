package dev.reform.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** All the contenders of a row do the same work. */
class AgreementTest {
  private static final ClassLoader PLAIN = AgreementTest.class.getClassLoader();
  private static final ClassLoader SWAPPED =
      Isolation.workloads(PLAIN, Group.PROGRAMS, Contender.REFORM);

  private final Map<String, Input> inputs = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> allContendersGiveTheSameAnswers() {
    return Suite.shrunk(Suite.all()).entrySet().stream()
        .map(row -> dynamicTest(row.getKey().id(), () -> check(row.getKey(), row.getValue(), "")));
  }

  @Test
  void theyAgreeOnAShortBookThatIsNotAscii(@TempDir Path folder) throws IOException {
    Path book = Files.writeString(folder.resolve("book.txt"), "Война и мир, naïve 𐐀𐐨 and PEACE");
    for (Row row : Suite.all()) {
      if (row.matchesAny(List.of("rewrite,scan/*/mixed", "programs/top-k"))) {
        check(row, Suite.contenders(row), book.toString());
      }
    }
  }

  @Test
  void churnStillFindsEveryKeyWhenItsOrderStartsAgain() {
    Batch batch = prepare(Row.parse("hash/churn/Long/1000"), Contender.REFORM, "");
    long[] sums = LongStream.generate(batch::run).limit(450).toArray();
    // After the first, each batch takes exactly the values that the one before it stored.
    for (int i = 1; i < sums.length; i++) {
      int from = (i - 1) % 200 * 1000;
      assertEquals(LongStream.range(from, from + 1000).map(step -> step & 255).sum(), sums[i]);
    }
  }

  private void check(Row row, List<Contender> contenders, String book) {
    Batch reference = prepare(row, Contender.REFORM, book);
    List<Object> expected = answers(reference);
    for (Contender contender : contenders) {
      if (contender != Contender.REFORM) {
        Batch batch = prepare(row, contender, book);
        assertEquals(reference.operations(), batch.operations(), contender.id());
        // Not assertEquals, whose message would hold whole documents.
        boolean agree = expected.equals(answers(batch));
        assertTrue(agree, contender.id() + " in " + row.id());
      }
    }
  }

  private Batch prepare(Row row, Contender contender, String book) {
    Input input =
        inputs.computeIfAbsent(
            row.keys() + "/" + row.size(), unused -> new Input(row.keys(), row.size(), book));
    boolean swapped = row.group().isSwapped() && contender == Contender.REFORM;
    return row.group().workload(swapped ? SWAPPED : PLAIN).prepare(row, contender, input);
  }

  private static List<Object> answers(Batch batch) {
    return Stream.generate(batch::answer).limit(3).toList();
  }
}
