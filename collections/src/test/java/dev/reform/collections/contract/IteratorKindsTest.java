package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** The compiler tells borrowing from consuming: no kind of iterator is accepted as another. */
class IteratorKindsTest {
  private record Kind(String type, String source) {}

  /** All four yield the same type, so that only the kind can be at fault. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind("Iter", "handles.iter()"),
          new Kind("IterMut", "strings.iterMut()"),
          new Kind("IntoIter", "handles.intoIter()"),
          new Kind("Drain", "handles.drain()"));

  @Test
  void eachKindIsAcceptedOnlyAsItselfOrAsABase() {
    List<String> lines = new ArrayList<>();
    lines.add("import dev.reform.collections.seq.Vec;");
    lines.add("import dev.reform.core.Mut;");
    lines.add("import dev.reform.core.iter.*;");
    lines.add("class Snippet { void run(Vec<String> strings, Vec<Mut<String>> handles) {");
    List<String> wrong = new ArrayList<>();
    for (Kind kind : KINDS) {
      for (String base : List.of("DoubleEnded", "Items", "Iterable", "java.util.Iterator")) {
        lines.add(assignment(base, kind));
      }
      for (Kind wanted : KINDS) {
        lines.add(assignment(wanted.type(), kind));
        if (!wanted.equals(kind)) {
          wrong.add(assignment(wanted.type(), kind));
        }
      }
    }
    lines.add("} }");
    assertEquals(12, wrong.size());
    assertEquals(wrong, rejected(lines));
  }

  private static String assignment(String type, Kind kind) {
    return "{ " + type + "<Mut<String>> iterator = " + kind.source() + "; }";
  }

  /** Compiles the lines, and returns those that have an error. */
  private static List<String> rejected(List<String> lines) {
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("string:///Snippet.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return String.join("\n", lines);
          }
        };
    String classPath =
        Library.locations().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, found, List.of("-proc:none", "-cp", classPath), null, List.of(source))
        .call();
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> lines.get((int) error.getLineNumber() - 1))
        .toList();
  }
}
