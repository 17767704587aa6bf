package dev.reform.bench;

import dev.reform.bench.suite.Group;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;

/**
 * Defines its own copy of some classes. The JIT keeps its profiles by class, so code run through
 * one copy is compiled as if the other copies did not exist.
 */
final class Isolation extends ClassLoader {
  private final Predicate<String> copied;

  private Isolation(ClassLoader parent, Predicate<String> copied) {
    super(parent);
    this.copied = copied;
  }

  /** Returns a new copy of the library, which a collection and its drop-in would else share. */
  static ClassLoader library() {
    return new Isolation(
        Isolation.class.getClassLoader(),
        name -> name.startsWith("dev.reform.") && !name.startsWith("dev.reform.bench."));
  }

  /** Returns a new copy of the workloads, linked to the given copy of the library. */
  static ClassLoader workloads(ClassLoader library) {
    return new Isolation(library, name -> name.startsWith(Group.WORKLOADS));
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
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
