package dev.reform.core;

import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.reform.core.iter.Iter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OptionTest {
  private static final Option<String> A = some("a");
  private static final Option<String> B = some("b");
  private static final Option<String> NULL = some(null);
  private static final Option<String> NONE = none();

  @Test
  void nullIsAValue() {
    assertTrue(NULL.isSome());
    assertFalse(NULL.isNone());
    assertTrue(NONE.isNone());
    assertFalse(NONE.isSome());
    assertNotEquals(NONE, NULL);
    assertNotEquals(NONE.hashCode(), NULL.hashCode());
    assertNull(NULL.unwrap());
    assertNull(NULL.unwrapOr("fallback"));
    assertEquals(NULL, A.map(value -> null));
    assertEquals(Arrays.asList((String) null), NULL.stream().toList());
  }

  @Test
  void convertsFromAndToJavasWaysOfSayingAbsent() {
    assertEquals(A, Option.ofNullable("a"));
    assertEquals(NONE, Option.ofNullable(null));
    assertEquals(A, Option.from(Optional.of("a")));
    assertEquals(NONE, Option.from(Optional.empty()));
    assertEquals(Optional.of("a"), A.toOptional());
    assertEquals(Optional.empty(), NULL.toOptional());
    assertEquals(Optional.empty(), NONE.toOptional());
    assertEquals("a", A.orNull());
    assertNull(NONE.orNull());
  }

  @Test
  void aNoneKeepsNothingOfTheValueThatItWasOffered() {
    assertEquals(A, Option.when(true, "a"));
    assertEquals(NONE, Option.when(false, "a"));
    assertNull(Option.when(false, "a").orNull());
  }

  @Test
  void unwrapsOrFallsBack() {
    assertEquals("a", A.unwrap());
    assertEquals("a", A.expect("unused"));
    assertThrows(NoSuchElementException.class, NONE::unwrap);
    assertEquals(
        "no key",
        assertThrows(NoSuchElementException.class, () -> NONE.expect("no key")).getMessage());
    assertEquals("a", A.unwrapOr("b"));
    assertEquals("b", NONE.unwrapOr("b"));
    assertEquals("a", A.unwrapOrElse(() -> fail("not lazy")));
    assertEquals("b", NONE.unwrapOrElse(() -> "b"));
  }

  @Test
  void callsFunctionsOnlyOnAValue() {
    assertEquals(some(1), A.map(String::length));
    assertEquals(NONE, NONE.map(value -> fail("called")));
    assertEquals(1, A.mapOr(0, String::length));
    assertEquals(0, NONE.mapOr(0, String::length));
    assertEquals(1, A.<Integer>mapOrElse(() -> fail("not lazy"), String::length));
    assertEquals(7, NONE.<Integer>mapOrElse(() -> 7, String::length));
    assertEquals(A, A.filter("a"::equals));
    assertEquals(NONE, B.filter("a"::equals));
    assertEquals(NONE, NONE.filter(value -> fail("called")));
    assertTrue(A.isSomeAnd("a"::equals));
    assertFalse(B.isSomeAnd("a"::equals));
    assertFalse(NONE.isSomeAnd(value -> true));
  }

  @Test
  void showsOnlyAValueToAnAction() {
    List<String> seen = new ArrayList<>();
    assertSame(A, A.inspect(seen::add));
    assertSame(NONE, NONE.inspect(seen::add));
    B.ifSome(seen::add);
    NONE.ifSome(seen::add);
    assertEquals(List.of("a", "b"), seen);
  }

  @Test
  void combinesTwoOptions() {
    for (Option<String> left : List.of(A, NULL, NONE)) {
      for (Option<String> right : List.of(B, NULL, NONE)) {
        boolean both = left.isSome() && right.isSome();
        Option<String> either = left.isSome() ? left : right;
        assertEquals(left.isSome() ? right : NONE, left.and(right));
        assertEquals(left.and(right), left.andThen(value -> right));
        assertEquals(either, left.or(right));
        assertEquals(either, left.orElse(() -> right));
        assertEquals(both ? NONE : either, left.xor(right));
        assertEquals(Option.when(both, new Pair<>(left.orNull(), right.orNull())), left.zip(right));
      }
    }
    assertEquals(NONE, NONE.andThen(value -> fail("called")));
    assertEquals(A, A.orElse(() -> fail("not lazy")));
  }

  @Test
  void becomesAResult() {
    assertEquals(Result.ok("a"), A.okOr(1));
    assertEquals(Result.err(1), NONE.okOr(1));
    assertEquals(Result.ok("a"), A.okOrElse(() -> fail("not lazy")));
    assertEquals(Result.err(1), NONE.okOrElse(() -> 1));
  }

  @Test
  void flattensAndTransposes() {
    assertEquals(A, Option.flatten(some(A)));
    assertEquals(NONE, Option.flatten(some(NONE)));
    assertEquals(NONE, Option.flatten(Option.<Option<String>>none()));
    assertEquals(Result.ok(A), Option.transpose(some(Result.ok("a"))));
    assertEquals(Result.err(1), Option.transpose(some(Result.err(1))));
    assertEquals(Result.ok(NONE), Option.transpose(none()));
  }

  @Test
  void yieldsItsValueOnceFromEitherEnd() {
    Iter<String> front = A.iter();
    assertEquals(1, front.len());
    assertEquals("a", front.next());
    assertEquals(0, front.len());
    assertEquals(NONE, front.tryNextBack());
    Iter<String> back = A.iter();
    assertEquals(A, back.tryNextBack());
    assertFalse(back.hasNext());
    assertThrows(NoSuchElementException.class, back::next);
    assertTrue(A.iterator().hasNext());
    assertFalse(NONE.iterator().hasNext());
  }

  @Test
  void comparesAndPrintsByContents() {
    assertEquals(A, some(Character.toString(97)));
    assertEquals(A.hashCode(), some("a").hashCode());
    assertNotEquals(A, B);
    assertNotEquals(A.hashCode(), B.hashCode());
    assertEquals("[Some(a), Some(null), None]", List.of(A, NULL, NONE).toString());
  }

  @Test
  void orThrowMakesItsExceptionOnlyForNone() {
    assertEquals("a", Option.some("a").orThrow(AssertionError::new));
    assertEquals(null, Option.some(null).orThrow(AssertionError::new));
    assertThrows(IOException.class, () -> Option.none().orThrow(IOException::new));
  }
}
