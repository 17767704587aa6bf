package dev.reform.collections.dropin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.borrow.Borrow;
import dev.reform.core.Option;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles a program that was written for java.util twice, as it is and with the imports changed.
 * Each of its public methods must then give the same answer in both.
 */
class ImportSwapTest {
  private static final String IMPORT =
      "import java\\.util\\.(Array(List|Deque)|PriorityQueue|(Hash|LinkedHash|Tree)(Map|Set));";

  @TempDir Path folder;

  private final List<URLClassLoader> loaders = new java.util.ArrayList<>();

  @TestFactory
  List<DynamicTest> everydayUse() throws Exception {
    return compare("Everyday");
  }

  @TestFactory
  List<DynamicTest> subclasses() throws Exception {
    return compare("Subclasses");
  }

  @TestFactory
  @EnabledForJreRange(min = JRE.JAVA_21)
  List<DynamicTest> sequencedMethods() throws Exception {
    return compare("Sequenced");
  }

  @TestFactory
  List<DynamicTest> linkedClasses() throws Exception {
    return compare("Linked");
  }

  @TestFactory
  @EnabledForJreRange(min = JRE.JAVA_21)
  List<DynamicTest> sequencedMethodsOfLinkedClasses() throws Exception {
    return compare("LinkedSequenced");
  }

  @TestFactory
  @EnabledForJreRange(min = JRE.JAVA_21)
  List<DynamicTest> sequencedInterfaces() throws Exception {
    return compare("SequencedInterfaces");
  }

  @AfterEach
  void closeLoaders() throws Exception {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }

  private List<DynamicTest> compare(String name) throws Exception {
    String original;
    try (InputStream in = getClass().getResourceAsStream(name + ".java")) {
      original = new String(in.readAllBytes(), UTF_8);
    }
    String swapped = original.replaceAll(IMPORT, "import dev.reform.collections.dropin.$1;");
    assertNotEquals(original, swapped);
    Class<?> before = compile(name, original, folder.resolve("before"));
    Class<?> after = compile(name, swapped, folder.resolve("after"));

    List<DynamicTest> tests =
        Arrays.stream(before.getMethods())
            .filter(method -> method.getDeclaringClass() == before)
            .sorted(Comparator.comparing(Method::getName))
            .map(method -> dynamicTest(method.getName(), () -> assertSameAnswer(method, after)))
            .toList();
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void assertSameAnswer(Method original, Class<?> swapped) throws Exception {
    String name = original.getName();
    assertEquals(
        original.invoke(null).toString(), swapped.getMethod(name).invoke(null).toString(), name);
  }

  /** Compiles as a user would: for the running JDK, with the three jars and, for the lint, Kryo. */
  private Class<?> compile(String name, String source, Path target) throws Exception {
    Path file = Files.writeString(Files.createDirectory(target).resolve(name + ".java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-Xlint:classfile,deprecation,rawtypes,unchecked",
                "-Werror",
                "-proc:none",
                "-cp",
                library(),
                file.toString());
    assertEquals(0, status, messages.toString(UTF_8));

    URLClassLoader loader =
        new URLClassLoader(new URL[] {target.toUri().toURL()}, getClass().getClassLoader());
    loaders.add(loader);
    return loader.loadClass(name);
  }

  private static String library() throws URISyntaxException {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Class<?> type :
        List.of(
            Sequenced.class,
            Option.class,
            Borrow.class,
            ArrayList.class,
            DefaultSerializer.class,
            com.esotericsoftware.kryo.kryo5.DefaultSerializer.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return path.toString();
  }
}
