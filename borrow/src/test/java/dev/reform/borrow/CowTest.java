package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CowTest {
  private interface Shape extends ToOwned<Square> {}

  private record Square(int side) implements Shape {
    @Override
    public Square toOwned() {
      return new Square(side);
    }
  }

  @Property(seed = "1", tries = 200)
  void copiesAtMostOnceAndNeverWritesTheSource(
      @ForAll @Size(max = 5) List<Integer> start, @ForAll @Size(max = 3) List<Integer> added) {
    List<Integer> source = new ArrayList<>(start);
    AtomicInteger copies = new AtomicInteger();
    Cow<List<Integer>, ArrayList<Integer>> cow =
        Cow.borrowed(
            source,
            list -> {
              copies.incrementAndGet();
              return new ArrayList<>(list);
            });
    assertSame(source, cow.get());
    List<Integer> expected = new ArrayList<>(start);
    for (int value : added) {
      cow.toMut().add(value);
      expected.add(value);
    }
    assertEquals(expected, cow.get());
    assertEquals(added.isEmpty(), cow.isBorrowed());
    assertEquals(added.isEmpty() ? 0 : 1, copies.get());
    assertEquals(expected, cow.intoOwned());
    assertNotSame(source, cow.intoOwned());
    assertEquals(1, copies.get());
    assertEquals(start, source);
  }

  @Test
  void anOwnedValueIsNeverCopied() {
    Square square = new Square(2);
    Cow<Shape, Square> cow = Cow.owned(square);
    assertTrue(cow.isOwned());
    assertFalse(cow.isBorrowed());
    assertSame(square, cow.toMut());
    assertSame(square, cow.intoOwned());
  }

  @Test
  void aValueCanCopyItself() {
    Shape shape = new Square(2);
    Cow<Shape, Square> cow = Cow.borrowed(shape);
    assertSame(shape, cow.get());
    assertNotSame(shape, cow.toMut());
    assertEquals(shape, cow.get());
  }

  @Test
  void staysBorrowedIfCopyingFails() {
    Cow<String, String> cow = Cow.borrowed("a", text -> text.substring(2));
    assertThrows(IndexOutOfBoundsException.class, cow::toMut);
    assertFalse(cow.isOwned());
    assertEquals("a", cow.get());
  }

  @Test
  void nullIsAValue() {
    Cow<String, String> cow = Cow.borrowed(null, text -> text);
    assertTrue(cow.isBorrowed());
    assertNull(cow.toMut());
    checkSame(cow, Cow.owned(null), "null");
  }

  @Test
  void comparesByContent() {
    checkSame(Cow.borrowed(List.of(1), ArrayList::new), Cow.owned(List.of(1)), "[1]");
    checkSame(Cow.borrowed(new int[] {1}, int[]::clone), Cow.owned(new int[] {1}), "[1]");
    checkSame(Cow.owned(Str.of("ab")), Cow.owned(new StringBuilder("ab")), "ab");
  }

  private static void checkSame(Cow<?, ?> a, Cow<?, ?> b, String text) {
    assertEquals(a, b);
    assertEquals(b, a);
    assertEquals(a.hashCode(), b.hashCode());
    assertEquals(text, a.toString());
    assertNotEquals(a, Cow.owned("other"));
    assertNotEquals(Cow.owned("other"), a);
  }
}
