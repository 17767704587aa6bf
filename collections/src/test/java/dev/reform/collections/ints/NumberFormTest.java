package dev.reform.collections.ints;

import static dev.reform.collections.ints.Expect.assertRefused;
import static dev.reform.collections.ints.Expect.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.ints.bitmap.VecStore;
import dev.reform.collections.ints.bits.BitSequence;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectStreamConstants;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Streams that are cyclic, damaged or filtered. */
class NumberFormTest {
  /** Returns a stream of the class of {@code empty}, with a length and contents of our choosing. */
  private static byte[] stream(Object empty, int len, int... contents) throws IOException {
    byte[] real = Serialized.bytes(empty);
    int blockOfVersionAndLength = 2 + 1 + Integer.BYTES + 1;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(real, 0, real.length - blockOfVersionAndLength);
    out.write(ObjectStreamConstants.TC_BLOCKDATALONG);
    out.writeInt(1 + Integer.BYTES + contents.length);
    out.write(1);
    out.writeInt(len);
    for (int each : contents) {
      out.write(each);
    }
    out.write(ObjectStreamConstants.TC_ENDBLOCKDATA);
    return bytes.toByteArray();
  }

  private static int[] longs(int... lowBytes) {
    return Arrays.stream(lowBytes).flatMap(low -> IntStream.of(0, 0, 0, 0, 0, 0, 0, low)).toArray();
  }

  private static void assertInvalid(byte[] stream, Object... named) {
    assertRefused(InvalidObjectException.class, () -> Serialized.read(stream), named);
  }

  @Test
  void readsTheDocumentedForms() throws Exception {
    assertEquals(TrieSet.of(0, 9), Serialized.read(stream(new TrieSet(), 2, longs(0, 9))));
    assertEquals(BitvSet.of(0, 256, 260), Serialized.read(stream(new BitvSet(), 3, 0, 255, 0, 3)));
    assertEquals(Bitv.of(false, true, true), Serialized.read(stream(new Bitv(), 3, longs(6))));
    assertEquals(BitvSet.of(254, 510), Serialized.roundTrip(BitvSet.of(254, 510)));
  }

  @Test
  void aLengthIsNotTakenOnTrust() throws IOException {
    for (Object empty :
        List.of(new TrieMap<>(), new TrieSet(), new VecMap<>(), new BitvSet(), new Bitv())) {
      assertInvalid(stream(empty, -1), -1, "limit");
      assertInvalid(stream(empty, Integer.MAX_VALUE), Integer.MAX_VALUE, "limit");
      byte[] cutShort = stream(empty, 1 << 27);
      assertThrows(EOFException.class, () -> Serialized.read(cutShort));
    }
    byte[] longest = stream(new Bitv(), BitSequence.LIMIT);
    assertThrows(EOFException.class, () -> Serialized.read(longest));
  }

  @Test
  void refusesContentsThatBreakAnInvariant() throws IOException {
    assertInvalid(stream(new TrieSet(), 2, longs(9, 7)), 9, 7);
    assertInvalid(stream(new TrieSet(), 2, longs(9, 9)), 9);
    assertInvalid(stream(new Bitv(), 3, longs(8)), 3);
    int[] gap = new int[VecStore.LIMIT / 255 + 1];
    Arrays.fill(gap, 255);
    gap[gap.length - 1] = VecStore.LIMIT % 255;
    assertInvalid(stream(new VecMap<>(), 1, gap), VecStore.LIMIT, VecStore.LIMIT - 1);
  }

  @Test
  void theFilterIsAskedAboutTheArraysThatTheContentsImply() throws Exception {
    ObjectInputFilter filter = ObjectInputFilter.Config.createFilter("maxarray=10");
    for (Object fits : List.of(VecMap.of(9, "x"), BitvSet.of(639), zeros(640), trie(10))) {
      assertEquals(fits, Serialized.read(Serialized.bytes(fits), filter));
    }
    for (Object large : List.of(VecMap.of(10, "x"), BitvSet.of(640), zeros(641), trie(11))) {
      assertThrows(
          InvalidClassException.class, () -> Serialized.read(Serialized.bytes(large), filter));
    }
  }

  private static Bitv zeros(int len) {
    return Bitv.from(Collections.nCopies(len, false));
  }

  private static TrieSet trie(int len) {
    return TrieSet.of(LongStream.range(0, len).toArray());
  }

  @Test
  void aValueMayReferBackToItsMapOrView() {
    TrieMap<Object> trie = new TrieMap<>();
    VecMap<Object> vec = new VecMap<>();
    trie.insert(-1, trie);
    trie.insert(1, vec.asMap());
    vec.insert(7, trie);
    TrieMap<Object> read = Serialized.roundTrip(trie);
    assertSame(read, read.at(-1));
    assertSame(read, ((Map<?, ?>) read.at(1)).get(7));
  }

  @Test
  void viewsComeBackAsViews() {
    assertEquals(
        List.of(2L, 1L), list(Serialized.roundTrip(TrieSet.of(1, 2).asSet().descendingSet())));
    assertEquals(Set.of(1), Serialized.roundTrip(BitvSet.of(1, 2).asSet().headSet(2)));
    assertEquals(Map.of(1L, "a"), Serialized.roundTrip(TrieMap.of(1, "a").asMap()));
  }

  @Test
  void aConsumedCollectionCannotBeWritten() {
    TrieSet set = TrieSet.of(1);
    Bitv bitv = Bitv.of(true);
    assertEquals(2, set.intoIter().len() + bitv.intoIter().len());
    assertRefused(IllegalStateException.class, () -> Serialized.bytes(set), "intoIter");
    assertRefused(IllegalStateException.class, () -> Serialized.bytes(bitv), "intoIter");
  }
}
