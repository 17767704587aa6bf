package dev.reform.collections.seq;

import static dev.reform.collections.seq.Operation.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CursorTest {
  enum Edit {
    MOVE_NEXT,
    MOVE_PREV,
    INSERT_BEFORE,
    INSERT_AFTER,
    TAKE,
    SET,
    SPLICE_BEFORE,
    SPLICE_AFTER,
    SPLIT_BEFORE,
    SPLIT_AFTER
  }

  /** A list and an index, which is the length when off the list. */
  private static final class Model {
    final List<Integer> elements = new ArrayList<>();
    int index;

    boolean isOff() {
      return index == elements.size();
    }

    int after() {
      return isOff() ? 0 : index + 1;
    }

    int before() {
      return index == 0 ? elements.size() : index - 1;
    }

    Option<Integer> get(int place) {
      return place < elements.size() ? some(elements.get(place)) : none();
    }

    void insert(boolean before, List<Integer> added) {
      boolean shifts = before || isOff();
      elements.addAll(before ? index : after(), added);
      index += shifts ? added.size() : 0;
    }

    List<Integer> split(int from, int to, int newIndex) {
      List<Integer> piece = new ArrayList<>(elements.subList(from, to));
      elements.subList(from, to).clear();
      index = Math.min(newIndex, elements.size());
      return piece;
    }
  }

  @Property(tries = 400, seed = "5")
  void aCursorAgreesWithAnIndexIntoAList(@ForAll List<Edit> edits) {
    Model model = new Model();
    DList<Integer> list = new DList<>();
    DList.Cursor<Integer> cursor = list.cursorFront();
    int step = 0;
    for (Edit edit : edits) {
      apply(edit, ++step, cursor, model);
      Sequences.check(list);
      assertEquals(model.elements, list(list));
      assertEquals(model.isOff() ? none() : some(model.index), cursor.index());
      assertEquals(model.get(model.index), cursor.get());
      assertEquals(model.get(model.after()), cursor.peekNext());
      assertEquals(model.get(model.before()), cursor.peekPrev());
    }
  }

  private static void apply(Edit edit, int value, DList.Cursor<Integer> cursor, Model model) {
    List<Integer> several = IntStream.range(0, value % 5).boxed().toList();
    DList<Integer> other = DList.from(several);
    switch (edit) {
      case MOVE_NEXT -> {
        cursor.moveNext();
        model.index = model.after();
      }
      case MOVE_PREV -> {
        cursor.movePrev();
        model.index = model.before();
      }
      case INSERT_BEFORE -> {
        cursor.insertBefore(value);
        model.insert(true, List.of(value));
      }
      case INSERT_AFTER -> {
        cursor.insertAfter(value);
        model.insert(false, List.of(value));
      }
      case TAKE ->
          assertEquals(
              model.get(model.index).map(old -> model.elements.remove(/* index */ model.index)),
              cursor.take());
      case SET ->
          assertEquals(
              model.get(model.index).map(old -> model.elements.set(model.index, value)),
              cursor.getMut().map(handle -> handle.set(value)));
      case SPLICE_BEFORE -> {
        cursor.spliceBefore(other);
        model.insert(true, several);
        assertTrue(other.isEmpty());
      }
      case SPLICE_AFTER -> {
        cursor.spliceAfter(other);
        model.insert(false, several);
        assertTrue(other.isEmpty());
      }
      case SPLIT_BEFORE -> {
        other = cursor.splitBefore();
        assertEquals(model.split(0, model.index, 0), list(other));
      }
      case SPLIT_AFTER -> {
        other = cursor.splitAfter();
        assertEquals(model.split(model.after(), model.elements.size(), model.index), list(other));
      }
    }
    Sequences.check(other);
  }

  @Test
  void aCursorStartsWhereItIsAskedTo() {
    DList<String> list = DList.of("a", "b", "c");
    assertEquals(some("a"), list.cursorFront().get());
    assertEquals(some("c"), list.cursorBack().get());
    assertEquals(some(1), list.cursorAt(1).index());
    assertEquals(none(), list.cursorAt(3).get());
    assertEquals(none(), new DList<>().cursorBack().index());
    assertThrows(IndexOutOfBoundsException.class, () -> list.cursorAt(4));
  }

  @Test
  void anEditByOneCursorMakesAnotherStale() {
    for (Edit edit : Edit.values()) {
      DList<Integer> list = DList.of(1, 2, 3);
      DList.Cursor<Integer> stale = list.cursorAt(1);
      list.cursorFront().take();
      assertThrows(ConcurrentModificationException.class, () -> apply(edit, 7, stale, new Model()));
      assertEquals(DList.of(2, 3), list);
    }
  }

  @Test
  void aHandleDoesNotFollowItsNodeToAnotherList() {
    DList<String> strings = DList.of("a");
    Mut<String> handle = strings.frontMut().unwrap();
    DList<Object> objects = DList.of(1);
    objects.append(strings);
    assertThrows(ConcurrentModificationException.class, () -> handle.set("b"));
    assertEquals(DList.<Object>of(1, "a"), objects);
  }

  @Test
  void aListIsNotSplicedIntoItself() {
    DList<Integer> list = DList.of(1, 2);
    DList.Cursor<Integer> cursor = list.cursorFront();
    assertThrows(IllegalArgumentException.class, () -> cursor.spliceAfter(list));
    assertThrows(IllegalArgumentException.class, () -> cursor.spliceBefore(list));
    assertThrows(IllegalArgumentException.class, () -> list.prepend(list));
    assertEquals(some(2), cursor.peekNext());
  }
}
