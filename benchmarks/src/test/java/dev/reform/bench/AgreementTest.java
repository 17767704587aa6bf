package dev.reform.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.core.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** All the contenders of a row do the same work. */
class AgreementTest {
  @TestFactory
  Stream<DynamicTest> allContendersGiveTheSameAnswers() {
    return Suite.shrunk().entrySet().stream()
        .map(row -> dynamicTest(row.getKey().id(), () -> check(row.getKey(), row.getValue(), "")));
  }

  @Test
  void theyAgreeOnAShortBookThatIsNotAscii(@TempDir Path folder) throws IOException {
    Path book = Files.writeString(folder.resolve("book.txt"), "Война и мир, naïve 𐐀𐐨 and PEACE");
    for (Row row : Suite.quick()) {
      if (row.group() == Group.TEXT) {
        check(row, Suite.contenders(row), book.toString());
      }
    }
  }

  @Test
  void churnStillFindsEveryKeyWhenItsOrderStartsAgain() {
    Row row = Row.parse("hash/churn/Long/1000");
    Batch batch = prepare(row, Contender.REFORM, new Input(row.keys(), row.size(), ""));
    long[] sums = LongStream.generate(batch::run).limit(450).toArray();
    // After the first, each batch takes exactly the values that the one before it stored.
    for (int i = 1; i < sums.length; i++) {
      int from = (i - 1) % 200 * 1000;
      assertEquals(LongStream.range(from, from + 1000).map(step -> step & 255).sum(), sums[i]);
    }
  }

  @Test
  void eachContenderHasItsOwnLoopsAndItsOwnLibrary() throws ClassNotFoundException {
    ClassLoader library = Isolation.library();
    ClassLoader first = Isolation.workloads(library, Group.HASH, Contender.REFORM);
    ClassLoader second = Isolation.workloads(library, Group.HASH, Contender.REFORM);
    String option = Option.class.getName();
    assertNotSame(Group.HASH.workload(first).getClass(), Group.HASH.workload(second).getClass());
    assertSame(first.loadClass(option), second.loadClass(option));
    assertNotSame(first.loadClass(option), Isolation.library().loadClass(option));
  }

  private static void check(Row row, List<Contender> contenders, String book) {
    Input input = new Input(row.keys(), row.size(), book);
    Batch reference = prepare(row, Contender.JAVA_UTIL, input);
    Object[] expected = answers(reference);
    for (Contender contender : contenders) {
      Batch batch = prepare(row, contender, input);
      assertEquals(reference.operations(), batch.operations(), contender.id());
      assertArrayEquals(expected, answers(batch), contender.id());
    }
  }

  private static Batch prepare(Row row, Contender contender, Input input) {
    ClassLoader loader = AgreementTest.class.getClassLoader();
    return row.group()
        .workload(
            row.group().isSwapped() ? Isolation.workloads(loader, row.group(), contender) : loader)
        .prepare(row, contender, input);
  }

  private static Object[] answers(Batch batch) {
    return Stream.generate(batch::answer).limit(3).toArray();
  }
}
