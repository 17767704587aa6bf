package dev.reform.bench.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SuiteTest {
  @Test
  void everyIdIsReadBack() {
    Suite.all().forEach(row -> assertEquals(row, Row.parse(row.id())));
  }

  @Test
  void aPatternMatchesWholeParts() {
    assertTrue(Row.matches("hash/hit/String/1000", "tree,hash/*/String"));
    assertFalse(Row.matches("hash/hit/String/1000", "hash/hit/String/10"));
    assertFalse(Row.matches("hash/hit/String-warmed/1000", "hash/hit/String"));
    assertFalse(Row.matches("programs/gson", "programs/*/*"));
  }

  @ParameterizedTest
  @EnumSource(names = {"STRING", "LONG", "URL", "DENSE", "COLLIDING", "STRIDED", "EVENT"})
  void hitsAreCopiesOfKeysAndMissesAreNotKeys(KeyKind kind) {
    Input input = new Input(kind, 20_000, "");
    Map<Object, Object> stored = new HashMap<>();
    Arrays.stream(input.keys()).forEach(key -> stored.put(key, key));
    assertEquals(20_000, stored.size());
    for (Object probe : Arrays.copyOf(input.hits(), 20_000)) {
      assertEquals(probe, stored.get(probe));
      assertNotSame(probe, stored.get(probe));
    }
    assertTrue(Arrays.stream(input.misses()).limit(20_000).noneMatch(stored::containsKey));
  }

  @Test
  void eachBuildTakesAllTheKeysInANewOrder() {
    List<Object> builds = Arrays.asList(new Input(KeyKind.LONG, 1_000, "").builds());
    assertTrue(builds.size() >= 200_000);
    assertEquals(1_000, builds.subList(1_000, 2_000).stream().distinct().count());
    assertNotEquals(builds.subList(1_000, 2_000), builds.subList(2_000, 3_000));
  }

  @Test
  void collidingKeysHaveOneHashCode() {
    Object[] keys = new Input(KeyKind.COLLIDING, 32_768, "").keys();
    assertEquals(1, Arrays.stream(keys).map(Object::hashCode).distinct().count());
  }

  @Test
  void theProseIsOncePureAsciiAndOnceNot() {
    Input ascii = new Input(KeyKind.ASCII, Row.NO_SIZE, "");
    Input mixed = new Input(KeyKind.MIXED, Row.NO_SIZE, "");
    assertTrue(ascii.prose().text().chars().allMatch(c -> c < 128));
    assertTrue(mixed.prose().text().contains("é"));
    assertTrue(mixed.prose().text().chars().anyMatch(Character::isIdeographic));
    assertEquals(ascii.words().size(), mixed.words().size());
    assertTrue(mixed.lines().stream().allMatch(line -> !line.isEmpty() && line.length() <= 80));
  }
}
