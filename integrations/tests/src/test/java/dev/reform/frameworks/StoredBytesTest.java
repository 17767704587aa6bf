package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.esotericsoftware.kryo.Kryo;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Order;
import dev.reform.kryo.ReformKryo;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Bytes that a release wrote through Kryo still read. Never change a line of the files; a line is a
 * key and the bytes in Base64, and the test of a missing one gives the line to add.
 */
@Tag("kryo")
class StoredBytesTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatTheFirstReleaseGaveReadsWithOrWithoutTheModule(boolean references) throws IOException {
    Map<String, byte[]> stored = load("kryo-0.1.0.txt");
    for (Kryo kryo : List.of(kryo(references), withModule(references))) {
      FirstRelease.values()
          .forEach(
              (name, value) -> {
                Object read = Kryos.read(kryo, stored.get(key(name, references)));
                assertEquals(value.getClass(), read.getClass(), name);
                assertEquals(value.toString(), read.toString(), name);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatTheModuleWroteReads(boolean references) throws IOException {
    Map<String, byte[]> stored = new HashMap<>(load("kryo-0.2.0.txt"));
    stored.putAll(load("kryo-0.3.0.txt"));
    Kryo kryo = withModule(references);
    StringBuilder missing = new StringBuilder();
    for (Sample sample : samples()) {
      String key = key(sample.name().replace(' ', '_'), references);
      if (stored.containsKey(key)) {
        sample.assertSameAs(Kryos.read(kryo, stored.get(key)));
      } else {
        missing.append(
            "\n"
                + key
                + " "
                + Base64.getEncoder().encodeToString(Kryos.write(kryo, sample.value())));
      }
    }
    assertEquals("", missing.toString());
  }

  /** Without the module the bytes name the entry's class, so each engine has a line. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEntryOfAViewReads(boolean references) throws IOException {
    Map<String, byte[]> stored = load("kryo-0.2.0.txt");
    for (String name : List.of("entry", "hash_entry", "tree_entry", "number_entry")) {
      Kryo kryo = name.equals("entry") ? withModule(references) : kryo(references);
      assertEquals(Map.entry(1, "a"), Kryos.read(kryo, stored.get(key(name, references))), name);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDropInsOfTheSecondReleaseRead(boolean references) throws IOException {
    Map<String, byte[]> stored = load("kryo-0.2.0.txt");
    SecondRelease.dropIns()
        .forEach(
            (name, value) -> {
              byte[] bare = stored.get(key("bare/" + name, references));
              byte[] registered = stored.get(key("module/" + name, references));
              for (Object read :
                  List.of(
                      Kryos.read(kryo(references), bare),
                      Kryos.read(withModule(references), bare),
                      Kryos.read(withModule(references), registered))) {
                assertEquals(DropInTest.describe(value), DropInTest.describe(read), name);
              }
            });
  }

  /** Each view was stored in the last field of a Holder that can hold it. */
  @ParameterizedTest
  @EnumSource(FieldStyle.class)
  void viewsInTheFieldsOfTheSecondReleaseRead(FieldStyle style) throws IOException {
    Map<String, byte[]> stored = load("kryo-0.2.0.txt");
    FieldStyle written =
        style == FieldStyle.CHUNKED && Kryos.VERSION == 4 ? FieldStyle.COMPATIBLE : style;
    SecondRelease.views()
        .forEach(
            (name, view) -> {
              List<Field> fields = Holder.fieldsFor(view);
              byte[] bytes = stored.get(key(written + "/" + name, true));
              Holder read = (Holder) Kryos.read(style.applyTo(withModule(true)), bytes);
              read.assertHolds(fields.get(fields.size() - 1), view);
            });
  }

  /** An Order is left out: the names of its lambdas change with the class that holds them. */
  private static List<Sample> samples() {
    Map<String, String> names = Map.of("a", "1", "B", "2");
    Comparator<String> order = String.CASE_INSENSITIVE_ORDER.reversed();
    BTreeMap<String, String> tree = BTreeMap.from(names, order);
    Stream<Object> ordered =
        Stream.of(
            tree,
            new dev.reform.collections.dropin.TreeMap<>(tree.asMap()),
            new dev.reform.collections.dropin.TreeSet<>(tree.asMap().navigableKeySet()));
    return Stream.concat(
            Sample.all().stream()
                .filter(
                    sample -> !sample.name().startsWith("empty ") && sample.type() != Order.class),
            ordered.map(
                value ->
                    new Sample("ordered " + value.getClass().getSimpleName(), value, null, null)))
        .toList();
  }

  static String key(String name, boolean references) {
    return "kryo" + Kryos.VERSION + (references ? "+references/" : "/") + name;
  }

  static Kryo kryo(boolean references) {
    Kryo kryo = Kryos.forceful();
    kryo.setReferences(references);
    return kryo;
  }

  private static Kryo withModule(boolean references) {
    Kryo kryo = kryo(references);
    ReformKryo.register(kryo);
    return kryo;
  }

  private static Map<String, byte[]> load(String file) throws IOException {
    try (InputStream in = StoredBytesTest.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .map(line -> line.split(" ", -1))
          .collect(
              Collectors.toMap(parts -> parts[0], parts -> Base64.getDecoder().decode(parts[1])));
    }
  }
}
