package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.reform.collections.seq.Vec;
import dev.reform.core.DoubleOption;
import dev.reform.core.IntOption;
import dev.reform.core.LongOption;
import dev.reform.core.Option;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonOptionTest {
  record User(Option<Long> id, Option<Vec<Long>> scores) {}

  @JsonInclude(JsonInclude.Include.NON_ABSENT)
  record Sparse(Option<Long> a, Option<Long> b) {}

  static final class Settings {
    public Option<Long> limit;
    public Option<Long> retries = Option.some(3L);
    private Option<String> name;

    public void setName(Option<String> name) {
      this.name = name;
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void anOptionIsItsValueOrNull(Json json) {
    json.assertRoundTrip(Option.some(1L), "1", new TypeReference<Option<Long>>() {});
    json.assertRoundTrip(Option.none(), "null", new TypeReference<Option<Long>>() {});
    json.assertRoundTrip(
        new User(Option.none(), Option.some(Vec.of(1L))),
        "{'id':null,'scores':[1]}",
        new TypeReference<User>() {});
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void whatJsonCannotTellFromNoneIsReadAsNone(Json json) {
    assertEquals("null", json.write(Option.some(null)));
    assertEquals("null", json.write(Option.some(Option.none())));
    assertEquals(Option.none(), json.read("null", new TypeReference<Option<Option<Long>>>() {}));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aMissingComponentIsNone(Json json) {
    assertEquals(new User(Option.none(), Option.none()), json.read("{}", User.class));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aMissingFieldIsNoneUnlessItHasADefault(Json json) {
    Settings missing = json.read("{}", Settings.class);
    assertEquals(Option.none(), missing.limit);
    assertEquals(Option.none(), missing.name);
    assertEquals(Option.some(3L), missing.retries);

    Settings given = json.read("{'limit':1,'retries':null,'name':'a'}", Settings.class);
    assertEquals(Option.some(1L), given.limit);
    assertEquals(Option.some("a"), given.name);
    assertEquals(Option.none(), given.retries);
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void noneCanBeLeftOut(Json json) {
    json.assertRoundTrip(
        new Sparse(Option.none(), Option.some(1L)), "{'b':1}", new TypeReference<Sparse>() {});
  }

  record Reading(IntOption count, LongOption time, DoubleOption level) {}

  static final class Limits {
    public IntOption low;
    public LongOption high = LongOption.some(3);
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void anUnboxedOptionFollowsTheSameRules(Json json) {
    Reading reading = new Reading(IntOption.some(0), LongOption.none(), DoubleOption.some(2));
    json.assertRoundTrip(
        reading, "{'count':0,'time':null,'level':2.0}", new TypeReference<Reading>() {});
    assertEquals(reading, json.read("{'count':0,'level':2}", Reading.class));
    Limits limits = json.read("{}", Limits.class);
    assertEquals(IntOption.none(), limits.low);
    assertEquals(LongOption.some(3), limits.high);
    assertThrows(RuntimeException.class, () -> json.read("{'low':3000000000}", Limits.class));
  }
}
