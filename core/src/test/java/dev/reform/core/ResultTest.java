package dev.reform.core;

import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.reform.core.iter.Items;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class ResultTest {
  private static final Result<String, Integer> OK = Result.ok("a");
  private static final Result<String, Integer> ERR = Result.err(404);

  @Test
  void holdsOneSide() {
    assertTrue(OK.isOk() && ERR.isErr());
    assertFalse(OK.isErr() || ERR.isOk());
    assertEquals(some("a"), OK.getOk());
    assertEquals(none(), OK.getErr());
    assertEquals(none(), ERR.getOk());
    assertEquals(some(404), ERR.getErr());
    assertEquals(List.of("a"), OK.stream().toList());
    assertEquals(1, OK.iter().len());
    assertEquals(0, ERR.iter().len());
  }

  @Test
  void unwrapsOrFallsBack() {
    assertEquals("a", OK.unwrap());
    assertEquals(404, ERR.unwrapErr());
    assertEquals("a", OK.unwrapOr("b"));
    assertEquals("b", ERR.unwrapOr("b"));
    assertEquals("a", OK.unwrapOrElse(error -> fail("called")));
    assertEquals("404", ERR.unwrapOrElse(String::valueOf));
  }

  @Test
  void unwrappingTheWrongSideReportsTheOther() {
    NoSuchElementException plain = assertThrows(NoSuchElementException.class, ERR::unwrap);
    assertTrue(plain.getMessage().contains("404"));
    assertNull(plain.getCause());
    assertTrue(
        assertThrows(NoSuchElementException.class, OK::unwrapErr).getMessage().endsWith(": a"));

    IOException cause = new IOException("disk");
    NoSuchElementException caused =
        assertThrows(NoSuchElementException.class, () -> Result.err(cause).expect("reading"));
    assertEquals("reading: java.io.IOException: disk", caused.getMessage());
    assertSame(cause, caused.getCause());
  }

  @Test
  void orThrowThrowsWhatItIsTold() throws IOException {
    assertEquals("a", OK.orThrow(code -> new IOException("code " + code)));
    IOException thrown =
        assertThrows(IOException.class, () -> ERR.orThrow(code -> new IOException("code " + code)));
    assertEquals("code 404", thrown.getMessage());
  }

  @Test
  void mapsOneSideAndLeavesTheOther() {
    assertEquals(Result.ok(1), OK.map(String::length));
    assertEquals(ERR, ERR.map(String::length));
    assertEquals(OK, OK.mapErr(code -> -code));
    assertEquals(Result.err(-404), ERR.mapErr(code -> -code));
    assertEquals(1, OK.mapOr(0, String::length));
    assertEquals(0, ERR.mapOr(0, String::length));
    assertEquals(1, OK.<Integer>mapOrElse(code -> -code, String::length));
    assertEquals(-404, ERR.<Integer>mapOrElse(code -> -code, String::length));
    List<String> seen = new ArrayList<>();
    assertSame(OK, OK.inspect(seen::add));
    assertSame(ERR, ERR.inspect(seen::add));
    assertEquals(List.of("a"), seen);
  }

  @Test
  void combinesTwoResults() {
    List<Result<String, Integer>> others = List.of(Result.ok("b"), Result.err(500));
    for (Result<String, Integer> other : others) {
      assertEquals(other, OK.and(other));
      assertEquals(other, OK.andThen(value -> other));
      assertEquals(ERR, ERR.and(other));
      assertEquals(OK, OK.or(other));
      assertEquals(other, ERR.or(other));
      assertEquals(other, ERR.orElse(error -> other));
    }
    assertEquals(ERR, ERR.andThen(value -> fail("called")));
    assertEquals(OK, OK.orElse(error -> fail("called")));
  }

  @Test
  void catchesExceptionsButNotErrors() {
    assertEquals(Result.ok(12), Result.catching(() -> Integer.parseInt("12")));
    assertInstanceOf(
        NumberFormatException.class, Result.catching(() -> Integer.parseInt("x")).unwrapErr());
    assertFalse(Thread.interrupted());
    assertThrows(AssertionError.class, () -> Result.catching(() -> fail("an Error")));
    assertThrows(NullPointerException.class, () -> Result.catching(null));
  }

  @Test
  void catchingKeepsAnInterrupt() {
    Result<Object, Exception> result =
        Result.catching(
            () -> {
              throw new InterruptedException();
            });
    assertTrue(Thread.interrupted());
    assertTrue(result.isErr());
  }

  @Test
  void collectStopsAtTheFirstError() {
    Result<Bag<String>, Integer> all = Result.collect(List.of(OK, OK), Bag::new);
    assertEquals(List.of("a", "a"), all.unwrap().items);

    Items<Result<String, Integer>> results = Items.from(List.of(OK, ERR, Result.err(500)));
    assertEquals(404, Result.collect(results, Bag<String>::new).unwrapErr());
    assertEquals(1, results.count());
  }

  @Test
  void comparesAndPrintsByContents() {
    assertNotEquals(Result.ok(1), Result.err(1));
    assertNotEquals(Result.ok(1), Result.ok(2));
    assertNotEquals(Result.ok(1).hashCode(), Result.err(1).hashCode());
    assertEquals(OK.hashCode(), Result.ok("a").hashCode());
    assertEquals("[Ok(a), Err(404)]", List.of(OK, ERR).toString());
  }
}
