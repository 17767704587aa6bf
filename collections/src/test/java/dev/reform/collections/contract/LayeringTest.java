package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.seq.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies between packages run one way, and what is hidden stays hidden. */
class LayeringTest {
  /**
   * A package may use itself and the layers before its own. A family's engines count as the family.
   */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("core"),
          Set.of("borrow"),
          Set.of("collections"),
          Set.of("collections.internal.check"),
          Set.of("collections.internal.engine"),
          Set.of(
              "collections.internal.iter",
              "collections.internal.serial",
              "collections.internal.contents"),
          Set.of("collections.internal.algebra"),
          Set.of("collections.internal.view"),
          Set.of("collections.seq"),
          Set.of("collections.hash", "collections.tree", "collections.ints", "collections.unboxed"),
          Set.of("collections.interval"),
          Set.of("collections.dropin", "collections.frameworks"));

  private static final Pattern PACKAGE = Pattern.compile("(dev\\.reform(\\.[a-z]+)+)\\.[A-Z]");

  private static String shortName(String packageName) {
    return packageName
        .replace("dev.reform.", "")
        .replaceFirst(
            "^(core|borrow|collections\\.(seq|hash|tree|ints|unboxed|dropin))\\..*", "$1");
  }

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is in no layer"));
  }

  @Test
  void aPackageUsesOnlyTheLayersBelowIt() {
    assertTrue(
        Library.packagesUsedBy(Vec.class).contains("dev.reform.collections.internal.engine"));
    List<String> upward = new ArrayList<>();
    for (Class<?> type : Library.classes()) {
      String own = shortName(type.getPackageName());
      for (String used : Library.packagesUsedBy(type)) {
        if (!shortName(used).equals(own) && layer(shortName(used)) >= layer(own)) {
          upward.add(type.getName() + " uses " + used);
        }
      }
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void noPackagesUseEachOtherButCoreAndItsIterators() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Class<?> type : Library.classes()) {
      uses.computeIfAbsent(type.getPackageName(), name -> new TreeSet<>())
          .addAll(Library.packagesUsedBy(type));
    }
    uses.forEach((name, used) -> used.remove(name));
    assertTrue(uses.get("dev.reform.core").remove("dev.reform.core.iter"));
    // Peels off the packages that use none that is left. A cycle can never be peeled off.
    int before;
    do {
      before = uses.size();
      uses.values().removeIf(used -> used.stream().noneMatch(uses::containsKey));
    } while (uses.size() < before);
    assertEquals(Map.of(), uses);
  }

  @Test
  void noTwoTopLevelClassesHaveOneName() {
    Set<String> seen = new TreeSet<>();
    assertEquals(
        List.of(),
        Library.classes().stream()
            .filter(type -> type.getNestHost() == type && !seen.add(type.getSimpleName()))
            .toList());
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    List<String> signatures = new ArrayList<>();
    for (Class<?> type : Library.exported()) {
      signatures.add(type + " extends " + type.getGenericSuperclass());
      signatures.add(type + " implements " + Arrays.toString(type.getGenericInterfaces()));
      Stream.of(type.getDeclaredMethods()).forEach(m -> signatures.add(m.toGenericString()));
      Stream.of(type.getDeclaredConstructors()).forEach(c -> signatures.add(c.toGenericString()));
      Stream.of(type.getDeclaredFields()).forEach(f -> signatures.add(f.toGenericString()));
    }
    signatures.removeIf(
        each ->
            !each.matches("(public|protected|class|interface) .*")
                || PACKAGE.matcher(each).results().allMatch(m -> Library.isExported(m.group(1))));
    assertEquals(List.of(), signatures);
  }
}
