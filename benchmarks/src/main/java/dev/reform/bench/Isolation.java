package dev.reform.bench;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Group;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Defines its own copy of some classes. The JIT keeps its profiles by class, so code run through
 * one copy is compiled as if the other copies did not exist.
 */
final class Isolation extends ClassLoader {
  /** The measured code: the workloads, and the published libraries that the programs call. */
  private static final List<String> MEASURED =
      List.of(
          "dev.reform.bench.workload.",
          "dev.reform.bench.program.",
          "com.google.gson.",
          "org.commonmark.",
          "org.jgrapht.",
          "org.jheaps.",
          "org.jsoup.",
          "org.yaml.snakeyaml.");

  private final Predicate<String> copied;
  private final UnaryOperator<byte[]> rewrite;

  private Isolation(ClassLoader parent, Predicate<String> copied, UnaryOperator<byte[]> rewrite) {
    super(parent);
    this.copied = copied;
    this.rewrite = rewrite;
  }

  /** Returns a new copy of the library, which a collection and its drop-in would else share. */
  static ClassLoader library() {
    return new Isolation(Isolation.class.getClassLoader(), Isolation::isLibrary, code -> code);
  }

  static boolean isLibrary(String className) {
    return className.startsWith("dev.reform.") && !className.startsWith("dev.reform.bench.");
  }

  /** Returns a new copy of a contender's measured code, linked to a copy of the library. */
  static ClassLoader workloads(ClassLoader library, Group group, Contender contender) {
    boolean swapped = group.isSwapped() && contender == Contender.REFORM;
    return new Isolation(
        library,
        name -> MEASURED.stream().anyMatch(name::startsWith),
        swapped ? new Swap()::rewrite : code -> code);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!copied.test(name)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = rewrite.apply(in.readAllBytes());
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
