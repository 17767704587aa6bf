package dev.reform.collections.contract;

import dev.reform.borrow.Borrow;
import dev.reform.collections.Entry;
import dev.reform.core.Option;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiled classes of the three library modules, whether in directories or in jars. */
final class Library {
  /** Each class, with the bytes of its file as Latin-1 text. */
  private static final Map<Class<?>, String> FILES = load();

  private static final Set<String> EXPORTS =
      Set.of(
          "dev.reform.core",
          "dev.reform.core.iter",
          "dev.reform.borrow",
          "dev.reform.collections",
          "dev.reform.collections.dropin",
          "dev.reform.collections.hash",
          "dev.reform.collections.interval",
          "dev.reform.collections.ints",
          "dev.reform.collections.seq",
          "dev.reform.collections.tree",
          "dev.reform.collections.unboxed");

  private Library() {}

  static Set<Class<?>> classes() {
    return FILES.keySet();
  }

  /** Returns the classes that users can name. */
  static List<Class<?>> exported() {
    return classes().stream()
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .filter(type -> Modifier.isPublic(type.getNestHost().getModifiers()))
        .filter(type -> isExported(type.getPackageName()))
        .toList();
  }

  /** Tells whether a package is API. The list repeats the module descriptors on purpose. */
  static boolean isExported(String packageName) {
    return EXPORTS.contains(packageName);
  }

  /** Returns the packages of the library that the code or signatures of a class refer to. */
  static Set<String> packagesUsedBy(Class<?> type) {
    return Pattern.compile("(dev/reform(/[a-z]+)+)/[A-Z]")
        .matcher(FILES.get(type))
        .results()
        .map(match -> match.group(1).replace('/', '.'))
        .collect(Collectors.toSet());
  }

  static List<Path> locations() {
    return Stream.of(Option.class, Borrow.class, Entry.class)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
        .map(url -> Path.of(URI.create(url)))
        .distinct()
        .toList();
  }

  private static Map<Class<?>, String> load() {
    Map<Class<?>, String> files = new TreeMap<>(Comparator.comparing(Class::getName));
    for (Path location : locations()) {
      try (FileSystem jar =
          Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
        load(jar == null ? location : jar.getPath("/"), files);
      } catch (IOException | ClassNotFoundException e) {
        throw new LinkageError("Cannot list " + location, e);
      }
    }
    return files;
  }

  private static void load(Path root, Map<Class<?>, String> files)
      throws IOException, ClassNotFoundException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        String name = root.relativize(path).toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".class")
            && !name.endsWith("-info.class")
            && !name.startsWith("META-INF.")) {
          String className = name.substring(0, name.length() - ".class".length());
          files.put(
              Class.forName(className, false, Library.class.getClassLoader()),
              Files.readString(path, StandardCharsets.ISO_8859_1));
        }
      }
    }
  }
}
