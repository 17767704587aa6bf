package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Kotlin shows some members of a Java collection under names of its own. A member that really has
 * such a name, even a private one, hides the one that Kotlin means.
 */
class KotlinNamesTest {
  private static final Set<String> METHODS =
      Set.of("removeAt", "getSize", "keys", "getKeys", "entries", "getEntries", "getValues");
  private static final Set<String> FIELDS = Set.of("size", "keys", "values", "entries");

  @ParameterizedTest
  @MethodSource("dev.reform.collections.dropin.NamesakeTest#classes")
  void noMemberHasANameThatKotlinMaps(Class<?> type) {
    assertEquals(List.of(), named(METHODS, type.getDeclaredMethods()));
    assertEquals(List.of(), named(FIELDS, type.getDeclaredFields()));
  }

  private static List<Member> named(Set<String> names, Member[] members) {
    return Stream.of(members).filter(member -> names.contains(member.getName())).toList();
  }
}
