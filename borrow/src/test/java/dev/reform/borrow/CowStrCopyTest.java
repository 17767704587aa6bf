package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Copies of a CowStr, and the edit of a range. */
class CowStrCopyTest {
  private static final List<String> ADDED = List.of("", "a", " b ", "€", "😀", "x".repeat(200));

  @Property(seed = "1", tries = 300)
  void noEditShowsInACopyOrInAnOlderView(@ForAll long seed) {
    Random random = new Random(seed);
    List<CowStr> texts = new ArrayList<>(List.of(CowStr.borrowed(" a😀b ")));
    List<String> models = new ArrayList<>(List.of(" a😀b "));
    List<Str> views = new ArrayList<>();
    List<String> viewed = new ArrayList<>();
    for (int step = 0; step < 40; step++) {
      int which = random.nextInt(texts.size());
      CowStr text = texts.get(which);
      String model = models.get(which);
      String added = ADDED.get(random.nextInt(ADDED.size()));
      int to = random.nextInt(model.length() + 1);
      int from = random.nextInt(to + 1);
      switch (random.nextInt(9)) {
        case 0, 1 -> {
          texts.add(text.copy());
          models.add(model);
        }
        case 2 -> {
          views.add(text.asStr());
          viewed.add(model);
        }
        case 3 -> {
          text.append(added);
          model += added;
        }
        case 4 -> {
          text.toMut().insert(0, added);
          model = added + model;
        }
        case 5 -> {
          text.truncate(to);
          model = model.substring(0, boundary(model, to));
        }
        case 6 -> {
          text.replaceRange(from, to, text);
          model = replaced(model, from, to, model);
        }
        default -> {
          text.replaceRange(from, to, added);
          model = replaced(model, from, to, added);
        }
      }
      models.set(which, model);
      assertEquals(models, texts.stream().map(CowStr::toOwned).toList());
      assertEquals(viewed, views.stream().map(Str::toOwned).toList());
    }
  }

  private static String replaced(String text, int from, int to, String added) {
    return text.substring(0, boundary(text, from)) + added + text.substring(boundary(text, to));
  }

  private static int boundary(String text, int index) {
    return Texts.splitsPair(text, index) ? index - 1 : index;
  }

  /**
   * A StringBuilder that grows, or widens its chars, cannot be read by another thread meanwhile.
   */
  @Test
  void aSharedBuilderIsNeverWrittenAgain() {
    List<Consumer<CowStr>> edits =
        List.of(
            text -> text.push('€'),
            text -> text.truncate(1).append("c"),
            text -> text.insert(2, "c"),
            text -> text.replaceRange(0, 1, "c"),
            text -> text.toMut().setLength(0));
    for (Consumer<CowStr> edit : edits) {
      CowStr original = CowStr.owned("a").push('b');
      CowStr copy = original.copy();
      Object builder = original.asStr().source;
      assertSame(builder, copy.asStr().source);
      edit.accept(original);
      edit.accept(copy);
      assertEquals("ab", builder.toString());
    }
  }

  @Test
  void aCopyCostsOneSmallObjectAndLaterAdditionsAreAmortised() {
    String text = "x".repeat(100_000);
    for (CowStr original :
        List.of(CowStr.borrowed(text), CowStr.owned(text), CowStr.owned(text).push('y'))) {
      assertTrue(Allocation.perCall(original::copy) < 100);
      assertEquals(original.isBorrowed(), original.copy().isBorrowed());
      assertTrue(Allocation.perCall(() -> original.append("")) < 100);
      original.append(text).push('z');
      assertTrue(Allocation.perCall(() -> original.push('z')) < 100);
    }
  }

  @Test
  void aRangeIsCopiedOnlyIfItMustBe() {
    CowStr text =
        CowStr.borrowed("[abc]")
            .replaceRange(1, 3, "ab")
            .replaceRange(0, 1, "")
            .replaceRange(3, 4, "");
    assertThrows(IndexOutOfBoundsException.class, () -> text.replaceRange(2, 1, "x"));
    assertThrows(IndexOutOfBoundsException.class, () -> text.replaceRange(0, 4, "x"));
    assertThrows(NullPointerException.class, () -> text.replaceRange(0, 1, null));
    assertTrue(text.isBorrowed() && text.matches("abc"));
    assertTrue(text.replaceRange(1, 2, "").isOwned() && text.matches("ac"));
  }
}
