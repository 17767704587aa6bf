package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The annotations for frameworks trouble as few of the programs that have none as can be. */
class LintTest {
  @TempDir Path folder;

  @Test
  void onlyTheSortedDropInsMakeJavacWarnWithoutKryo() throws IOException {
    String calls =
        Library.exported().stream()
            .flatMap(type -> Stream.of(type.getConstructors()))
            .map(LintTest::call)
            .collect(Collectors.joining("\n"));
    Path source =
        Files.writeString(
            folder.resolve("Client.java"),
            "@SuppressWarnings({\"rawtypes\", \"unchecked\"}) class Client {{" + calls + "}}");
    String path =
        Library.locations().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, "-Xlint:all", "-cp", path, source.toString());
    String messages = output.toString(Charset.defaultCharset());

    assertEquals(0, status, messages);
    assertEquals(
        List.of("PriorityQueue", "TreeMap", "TreeSet"),
        Pattern.compile("([\\w$]+)\\.class\\b")
            .matcher(messages)
            .results()
            .map(match -> match.group(1))
            .distinct()
            .sorted()
            .toList());
  }

  private static String call(Constructor<?> constructor) {
    return Stream.of(constructor.getParameterTypes())
        .map(LintTest::argument)
        .collect(
            Collectors.joining(
                ", ", "new " + constructor.getDeclaringClass().getCanonicalName() + "(", ");"));
  }

  private static String argument(Class<?> type) {
    if (type.isPrimitive()) {
      return type == boolean.class ? "true" : "1";
    }
    return "(" + type.getCanonicalName() + ") null";
  }
}
