package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.borrow.Str;
import dev.reform.collections.seq.Vec;
import dev.reform.core.Option;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's jdeps command finds that a program on the library needs java.base alone. */
class JdepsTest {
  @TempDir Path folder;

  @Test
  void nothingButJavaBeansIsOutsideJavaBase() throws Exception {
    String path =
        String.join(File.pathSeparator, home(Option.class), home(Str.class), home(Vec.class));
    Path source =
        Files.writeString(
            folder.resolve("Client.java"),
            """
            class Client {
              Object vec = dev.reform.collections.seq.Vec.of(dev.reform.borrow.Str.of("a"));
              Object map = new dev.reform.collections.dropin.TreeMap<String, String>();
            }
            """);
    run("javac", "-proc:none -cp", path, source.toString());

    String options =
        "--print-module-deps --ignore-missing-deps --multi-release 17 -f java.beans -cp";
    assertEquals("java.base", run("jdeps", options, path, folder.toString()));
  }

  private static String run(String tool, String options, String... paths) {
    List<String> arguments = new ArrayList<>(List.of(options.split(" ", -1)));
    arguments.addAll(List.of(paths));
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output, true);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(new String[0]));
    assertEquals(0, status, output.toString());
    return output.toString().strip();
  }

  private static String home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
