package dev.reform.bench;

import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.core.Option;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each contender runs the classes that it is meant to, and is weighed by what it alone holds. */
class IsolationTest {
  @Test
  void eachContenderHasItsOwnLoopsAndItsOwnLibrary() throws ClassNotFoundException {
    ClassLoader library = Isolation.library();
    ClassLoader first = Isolation.workloads(library, Group.HASH, REFORM);
    ClassLoader second = Isolation.workloads(library, Group.HASH, REFORM);
    String option = Option.class.getName();
    assertNotSame(Group.HASH.workload(first).getClass(), Group.HASH.workload(second).getClass());
    assertSame(first.loadClass(option), second.loadClass(option));
    assertNotSame(first.loadClass(option), Isolation.library().loadClass(option));
  }

  @Test
  void everyDropInIsSwappedInOnOurSideOnly() {
    for (Row row : Suite.all()) {
      if (row.matchesAny(List.of("bytes/*/*/1"))) {
        assertEquals("dev.reform.collections.dropin." + row.operation(), classBuilt(row, REFORM));
        assertEquals("java.util." + row.operation(), classBuilt(row, JAVA_UTIL));
      }
    }
  }

  @Test
  void aPublishedLibraryIsSwappedToo() {
    Row row = Row.parse("programs/snakeyaml");
    assertEquals("dev.reform.collections.dropin.LinkedHashMap", classBuilt(row, REFORM));
    assertEquals("java.util.LinkedHashMap", classBuilt(row, JAVA_UTIL));
  }

  @Test
  void keysAreNotWeighed() {
    Row row = Row.parse("memory/tree/Long/10000");
    double bytes = new Scales().weigh(row, JAVA_UTIL, new Input(row.keys(), row.size(), ""));
    // A node of TreeMap, with compressed references or without.
    assertTrue(List.of(40L, 56L, 64L).contains(Math.round(bytes)), "" + bytes);
  }

  private static String classBuilt(Row row, Contender contender) {
    ClassLoader loader = Isolation.workloads(Isolation.library(), row.group(), contender);
    Input input = new Input(row.keys(), row.size(), "");
    Object built = row.group().workload(loader).specimen(row, contender, input).build().get();
    return built.getClass().getName();
  }
}
