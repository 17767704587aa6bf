package dev.reform.core;

import static dev.reform.core.LongOption.none;
import static dev.reform.core.LongOption.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class LongOptionTest {
  /** The last two are NaN and -0.0 in floating point, and zero otherwise. */
  private static final long[] EDGES = {
    0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, (long) Float.NaN, (long) -0.0f
  };

  @Test
  void noValueStandsForAbsence() {
    for (long value : EDGES) {
      LongOption option = some(value);
      assertTrue(option.isSome());
      assertFalse(option.isNone());
      assertNotEquals(none(), option);
      assertEquals(value, option.unwrap());
      assertEquals(value, option.expect("unused"));
      assertEquals(value, option.unwrapOr(7));
      assertEquals(value, option.unwrapOrElse(() -> fail("not lazy")));
      assertEquals(Option.some(value), option.boxed());
      assertEquals(option, LongOption.when(true, value));
      assertEquals(none(), LongOption.when(false, value));
    }
  }

  @Test
  void noneFallsBackOrThrows() {
    assertTrue(none().isNone());
    assertFalse(none().isSome());
    assertEquals(7, none().unwrapOr(7));
    assertEquals(7, none().unwrapOrElse(() -> 7));
    assertEquals(Option.none(), none().boxed());
    assertThrows(NoSuchElementException.class, none()::unwrap);
    assertEquals(
        "no key",
        assertThrows(NoSuchElementException.class, () -> none().expect("no key")).getMessage());
  }

  @Test
  void callsFunctionsOnlyOnAValue() {
    assertEquals(some(6), some(3).map(value -> value * 2));
    assertEquals(none(), none().map(value -> fail("called")));
    assertEquals(some(3), some(3).filter(value -> value > 2));
    assertEquals(none(), some(2).filter(value -> value > 2));
    assertEquals(none(), none().filter(value -> fail("called")));
    assertTrue(some(3).isSomeAnd(value -> value > 2));
    assertFalse(some(2).isSomeAnd(value -> value > 2));
    assertFalse(none().isSomeAnd(value -> true));
    List<Long> seen = new ArrayList<>();
    some(3).ifSome(seen::add);
    none().ifSome(seen::add);
    assertEquals(List.of(some(3).unwrap()), seen);
  }

  @Test
  void comparesHashesAndPrintsAsTheBoxedOptionDoes() {
    for (LongOption left : samples()) {
      assertEquals(left.boxed().hashCode(), left.hashCode());
      assertEquals(left.boxed().toString(), left.toString());
      for (LongOption right : samples()) {
        assertEquals(left.boxed().equals(right.boxed()), left.equals(right));
      }
    }
  }

  @Test
  void survivesSerialization() throws Exception {
    for (LongOption option : samples()) {
      assertEquals(option, read(written(option)));
    }
  }

  @Test
  void refusesAStreamWhoseNoneHoldsAValue() throws Exception {
    byte[] stream = written(some(5));
    // The stream ends with the flag and then the value.
    stream[stream.length - Long.BYTES - 1] = 0;
    assertThrows(InvalidObjectException.class, () -> read(stream));
  }

  private static List<LongOption> samples() {
    List<LongOption> samples = new ArrayList<>(List.of(none()));
    for (long value : EDGES) {
      samples.add(some(value));
    }
    return samples;
  }

  private static byte[] written(LongOption option) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(option);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(stream)).readObject();
  }
}
