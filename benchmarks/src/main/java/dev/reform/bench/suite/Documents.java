package dev.reform.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.LineBreakRendering;
import org.commonmark.renderer.text.TextContentRenderer;
import org.objectweb.asm.ClassReader;

/** Real documents, read from the published jars that hold them. */
public final class Documents {
  private static final int CLASS_CONSTANT = 7;

  private Documents() {}

  /** Returns the description of Spring Boot's properties (Apache License 2.0). */
  public static String json() {
    return read("META-INF/spring-configuration-metadata.json");
  }

  /** Returns the ua-parser project's rules for telling browsers apart (Apache License 2.0). */
  public static String yaml() {
    return read("ua_parser/regexes.yaml");
  }

  /** Returns the release notes of Mike Bostock's D3 (BSD 3-Clause License). */
  public static String markdown() {
    return read("META-INF/resources/webjars/d3/5.16.0/CHANGES.md");
  }

  /** Returns those notes as a web page. */
  public static String html() {
    return HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown()));
  }

  /** Returns those notes as plain text. */
  static String text() {
    return TextContentRenderer.builder()
        .lineBreakRendering(LineBreakRendering.COMPACT)
        .build()
        .render(Parser.builder().build().parse(markdown().replaceAll("]\\([^)]*\\)", "]()")));
  }

  /** Returns the name of each class of Guava, with those of the others that it refers to. */
  public static Map<String, List<String>> classGraph() {
    Map<String, Set<String>> uses = new TreeMap<>();
    try (ZipFile jar = new ZipFile(jarOf(Maps.class).toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("com/") && entry.getName().endsWith(".class")) {
          ClassReader reader = new ClassReader(jar.getInputStream(entry));
          uses.put(reader.getClassName(), classesNamedIn(reader));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read Guava's jar", e);
    }
    Map<String, List<String>> graph = new TreeMap<>();
    uses.forEach(
        (user, used) ->
            graph.put(
                user,
                used.stream().filter(it -> !it.equals(user) && uses.containsKey(it)).toList()));
    return graph;
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static Set<String> classesNamedIn(ClassReader reader) {
    Set<String> names = new TreeSet<>();
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT) {
        names.add(reader.readUTF8(offset, buffer));
      }
    }
    return names;
  }

  private static String read(String name) {
    try (InputStream in = Documents.class.getResourceAsStream("/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
  }
}
