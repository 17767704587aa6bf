package dev.reform.borrow;

import static java.io.ObjectInputFilter.Config.createFilter;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Pair;
import dev.reform.core.Result;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerialFormTest {
  private static final String TEXT = "café 😀" + (char) 0xD800;

  /** The values of the stored samples. Each text is a view of something larger. */
  static List<Object> samples() {
    String source = "secret" + TEXT + "secret";
    Str view = Str.of(source, 6, 6 + TEXT.length());
    return List.of(
        view,
        CowStr.borrowed(view),
        Cow.<CharSequence, String>borrowed(view, CharSequence::toString),
        Utf8.of(Texts.bytes('s', 'a', 0xC3, 0xA9, 0xFF, 's'), 1, 5),
        Replacer.of("<", "&lt;", TEXT, ""));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void opensAndStillWritesItsStoredSample(Object value) throws Exception {
    String name = value.getClass().getSimpleName() + ".ser";
    try (InputStream in = SerialFormTest.class.getResourceAsStream(name)) {
      byte[] stored = in.readAllBytes();
      assertEquals(value, read(stored));
      assertArrayEquals(stored, write(value));
    }
  }

  @Test
  void aViewIsWrittenAsItsContentsAlone() throws IOException {
    List<Object> samples = samples();
    assertArrayEquals(write(Str.of(TEXT)), write(samples.get(0)));
    assertArrayEquals(write(CowStr.owned(TEXT)), write(samples.get(1)));
    assertArrayEquals(write(Cow.owned(TEXT)), write(samples.get(2)));
    assertArrayEquals(write(Utf8.of(Texts.bytes('a', 0xC3, 0xA9, 0xFF))), write(samples.get(3)));
  }

  @Test
  void aCowStaysBorrowedAndItsCopyIsOwned() throws Exception {
    CowStr text = CowStr.borrowed("a");
    CowStr textCopy = (CowStr) read(write(text));
    assertTrue(text.isBorrowed() && textCopy.isOwned());
    assertEquals("ab", textCopy.push('b').intoOwned());

    Cow<List<Integer>, ArrayList<Integer>> list = Cow.borrowed(List.of(1), ArrayList::new);
    Cow<?, ?> listCopy = (Cow<?, ?>) read(write(list));
    assertTrue(list.isBorrowed() && listCopy.isOwned());
    assertEquals(ArrayList.class, listCopy.toMut().getClass());
  }

  @Test
  void aCowMayBeInsideItsOwnValue() throws Exception {
    Object[] box = new Object[1];
    box[0] = Cow.owned(box);
    Cow<?, ?> copy = (Cow<?, ?>) read(write(box[0]));
    assertSame(copy, ((Object[]) copy.get())[0]);
  }

  @Test
  void malformedBytesStayMalformed() throws Exception {
    Utf8 copy = (Utf8) read(write(Utf8.of(Texts.bytes('a', 0xFF))));
    assertEquals(Result.err(1), copy.validate());
  }

  // In the patches below, 7870 ends the class description, and 77nn opens nn bytes of plain data.

  @Test
  void refusesAnUnknownVersion() throws IOException {
    for (Object value : List.of(Str.of("a"), CowStr.owned("a"), Cow.owned("a"))) {
      byte[] stream = patched(value, "7870770101", "7870770102");
      assertThrows(InvalidObjectException.class, () -> read(stream));
    }
    byte[] stream = patched(Utf8.of(new byte[0]), "7870770501", "7870770502");
    assertThrows(InvalidObjectException.class, () -> read(stream));
  }

  @Test
  void aReplacerComesBackReadyOrIsRefused() throws Exception {
    Replacer replacer = Replacer.of("a", "x", "b", "y");
    assertEquals("xyc", ((Replacer) read(write(replacer))).apply("abc"));
    for (String target : List.of("74000161", "740000", "70")) {
      byte[] stream = patched(replacer, "74000162", target);
      assertThrows(InvalidObjectException.class, () -> read(stream));
    }
  }

  @Test
  void refusesNullForText() throws IOException {
    for (Object value : List.of(Str.of("a"), CowStr.owned("a"))) {
      byte[] stream = patched(value, "77010174000161", "77010170");
      assertThrows(InvalidObjectException.class, () -> read(stream));
    }
  }

  @Test
  void refusesAFalseLength() throws IOException {
    Utf8 empty = Utf8.of(new byte[0]);
    byte[] negative = patched(empty, "77050100000000", "770501ffffffff");
    byte[] enormous = patched(empty, "77050100000000", "7705017fffffff");
    assertThrows(InvalidObjectException.class, () -> read(negative));
    assertThrows(EOFException.class, () -> read(enormous));
  }

  @Test
  void aRefusalReachesTheUserFromInsideAnotherObject() throws IOException {
    Object holder = new Pair<>(Utf8.of(new byte[1]), null);
    for (String header : List.of("77060200000001", "770601ffffffff")) {
      byte[] stream = patched(holder, "77060100000001", header);
      assertThrows(InvalidObjectException.class, () -> read(stream));
    }
  }

  @Test
  void theFilterIsAskedAboutTheBytes() throws Exception {
    Object holder = new Pair<>(Utf8.of(new byte[5000]), null);
    byte[] stream = write(holder);
    assertEquals(holder, read(stream, createFilter("maxarray=5000;dev.reform.**;!*")));
    assertThrows(InvalidClassException.class, () -> read(stream, createFilter("maxarray=10")));

    RuntimeException failure = new IllegalStateException();
    ObjectInputFilter throwing =
        info -> {
          if (info.arrayLength() >= 0) {
            throw failure;
          }
          return ObjectInputFilter.Status.ALLOWED;
        };
    assertSame(
        failure,
        assertThrows(InvalidClassException.class, () -> read(stream, throwing)).getCause());
  }

  private static byte[] patched(Object value, String before, String after) throws IOException {
    String hex = HexFormat.of().formatHex(write(value));
    assertTrue(hex.contains(before), hex);
    return HexFormat.of().parseHex(hex.replace(before, after));
  }

  static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    return read(stream, null);
  }

  private static Object read(byte[] stream, ObjectInputFilter filter)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      in.setObjectInputFilter(filter);
      return in.readObject();
    }
  }
}
