package dev.reform.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the README, CONTRIBUTING.md and docs/, and follows the links
 * between them.
 *
 * <p>A block is any imports and then statements. It runs alone, with assertions on, and with the
 * packages of {@link #IMPORTED} in scope.
 */
class ManualTest {
  private static final Path TOP = Path.of("..");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");
  private static final List<String> IMPORTED =
      List.of(
          "dev.reform.core",
          "dev.reform.core.iter",
          "dev.reform.borrow",
          "dev.reform.collections",
          "dev.reform.collections.seq",
          "dev.reform.collections.hash",
          "dev.reform.collections.tree",
          "dev.reform.collections.interval",
          "dev.reform.collections.ints",
          "dev.reform.collections.unboxed",
          "java.io",
          "java.nio",
          "java.util",
          "java.util.function",
          "java.util.regex");

  @TempDir Path work;

  @TestFactory
  List<DynamicTest> everyJavaBlockRuns() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (MatchResult block : JAVA_BLOCK.matcher(text).results().toList()) {
        long line = text.substring(0, block.start()).lines().count() + 1;
        String code = block.group(1);
        tests.add(dynamicTest(page.getFileName() + ":" + line, () -> run(code)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  @Test
  void aWrongBlockFails() {
    assertThrows(AssertionError.class, () -> run("Vec.of(1).shove(2);"));
    assertThrows(InvocationTargetException.class, () -> run("assert Vec.of(1).isEmpty();"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      String prose = JAVA_BLOCK.matcher(Files.readString(page)).replaceAll("");
      for (MatchResult link : LOCAL_LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String where = page + " " + link.group();
        assertTrue(Files.exists(target), where);
        assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), where);
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(TOP.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md").map(TOP::resolve).filter(Files::exists),
              docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private void run(String block) throws IOException, ReflectiveOperationException {
    Path folder = Files.createTempDirectory(work, "block");
    Path source = Files.writeString(folder.resolve("Block.java"), asClass(block));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertEquals(0, status, messages.toString(Charset.defaultCharset()));

    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Block").getMethod("run").invoke(null);
    }
  }

  private static String asClass(String block) {
    Stream<String> imports =
        Stream.concat(
            IMPORTED.stream().map(name -> "import " + name + ".*;"),
            block.lines().filter(line -> line.startsWith("import ")));
    Stream<String> statements = block.lines().filter(line -> !line.startsWith("import "));
    return imports.collect(Collectors.joining("\n"))
        + "\npublic class Block { public static void run() throws Exception {\n"
        + statements.collect(Collectors.joining("\n"))
        + "\n}}\n";
  }
}
