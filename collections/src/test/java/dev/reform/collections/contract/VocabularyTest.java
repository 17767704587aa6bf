package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.core.iter.Extend;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One operation has one name and one shape everywhere: those of {@code vocabulary.txt}. */
class VocabularyTest {
  /** Other libraries' words for our verbs, and variants that Option and Borrow make needless. */
  private static final String FOREIGN =
      "size|length|add.*|put.*|offer.*|poll.*|delete|erase|has|(remove|retain|contains)All|removeIf"
          + "|(get|remove|peek)(First|Last)|keySet|entrySet|ensureCapacity|trimToSize|clone"
          + "|.*(OrNull|OrThrow|OrDefault|IfAbsent|Equiv)";

  /** A signature, in each of the spellings that are allowed, and the classes that must have it. */
  private record Row(List<String> classes, List<String> spellings) {}

  /** Reads the rows of the file. */
  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    List<String> classes = List.of();
    try (InputStream in = VocabularyTest.class.getResourceAsStream("vocabulary.txt")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("  ")) {
          rows.add(new Row(classes, List.of(line.strip().split(" \\| ", -1))));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          classes = List.of(line.split(" ", -1));
        }
      }
    }
    return rows;
  }

  static List<Subject> subjects() {
    return Subject.oneOfEachClass();
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void hasEveryRowThatNamesIt(Subject subject) throws IOException {
    Set<String> spelled = new HashSet<>();
    Signatures.publicMethods(subject.type).forEach(each -> spelled.add(Signatures.spell(each)));
    Stream.of(subject.type.getConstructors()).forEach(each -> spelled.add(Signatures.spell(each)));
    List<Row> own =
        rows().stream()
            .filter(row -> row.classes().contains(subject.type.getSimpleName()))
            .toList();
    assertFalse(own.isEmpty(), "The vocabulary does not name it");
    assertEquals(
        List.of(),
        own.stream()
            .map(row -> row.spellings().stream().map(each -> filledIn(each, subject)).toList())
            .filter(spellings -> Collections.disjoint(spellings, spelled))
            .toList());
  }

  /** A class may have more than its rows, but a verb that it takes up keeps its kind of result. */
  @ParameterizedTest
  @MethodSource("subjects")
  void usesNoVerbInAnotherSenseAndNoForeignOne(Subject subject) throws IOException {
    Map<String, Set<String>> results = new HashMap<>();
    for (Row row : rows()) {
      for (String spelling : row.spellings()) {
        String filled = filledIn(spelling, subject);
        results.computeIfAbsent(verb(filled), verb -> new HashSet<>()).add(result(filled));
      }
    }
    List<String> strays = new ArrayList<>();
    for (Method method : Signatures.publicMethods(subject.type)) {
      String spelled = Signatures.spell(method);
      Set<String> known = results.get(method.getName());
      // Adding to a number is arithmetic, and not another word for insert.
      boolean arithmetic = subject.hasNumberValues() && method.getName().equals("add");
      if ((method.getName().matches(FOREIGN) && !arithmetic)
          || spelled.contains("Optional")
          || (known != null && !known.contains(result(spelled)))) {
        strays.add(spelled);
      }
    }
    assertEquals(List.of(), strays);
  }

  @Test
  void everyPublicCollectionIsASubjectAndIsFinalAndSerializable() {
    Set<Class<?>> collections =
        Library.exported().stream()
            .filter(type -> Extend.class.isAssignableFrom(type) && !type.isInterface())
            .filter(type -> type.getPackageName().startsWith("dev.reform.collections"))
            .collect(Collectors.toSet());
    Set<Class<?>> tested = new HashSet<>();
    subjects().forEach(each -> tested.add(each.type));
    // It lends no handle, and its iterators never go stale, so it has tests of its own.
    tested.add(ConcurrentBTreeMap.class);
    // An insertion may join or split their elements, so these have tests of their own too.
    tested.addAll(List.of(IntervalSet.class, IntervalMap.class, IntervalTree.class));
    assertEquals(tested, collections);
    for (Class<?> type : collections) {
      assertTrue(Modifier.isFinal(type.getModifiers()), type::getName);
      assertTrue(Serializable.class.isAssignableFrom(type), type::getName);
    }
  }

  private static String verb(String spelling) {
    return spelling.replaceFirst("\\(.*", "").replaceFirst(".* ", "");
  }

  /** Returns the type of the result, without its arguments. */
  private static String result(String spelling) {
    return spelling.replace("static ", "").replaceFirst("[< ].*", "");
  }

  private static String filledIn(String spelling, Subject subject) {
    Class<?> key = Signatures.keyClass(subject);
    String variable = subject.isMap() ? "K" : "T";
    String parameters =
        Stream.of(subject.type.getTypeParameters())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "<", ">"));
    return spelling
        .replace("SELF", subject.type.getSimpleName() + parameters.replace("<>", ""))
        .replace("ITEM", subject.isMap() ? "KeyValue<KEY, VALUE>" : "KEY")
        .replace("INPUT", subject.isMap() ? "Map.Entry<KEY, VALUE>" : "KEY")
        .replace(
            "VALUE",
            subject.hasNumberValues() ? subject.valueFor(0).getClass().getSimpleName() : "V")
        .replace("BARE", key.isPrimitive() ? key.getName() : variable)
        .replace("KEY", key.isPrimitive() ? subject.key(0).getClass().getSimpleName() : variable);
  }
}
