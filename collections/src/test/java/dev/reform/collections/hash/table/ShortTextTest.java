package dev.reform.collections.hash.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShortTextTest {
  @Test
  void aPackedTextIsUniqueAndKeepsItsHash() {
    Set<Long> seen = new HashSet<>(Set.of(ShortText.UNPACKED));
    for (char first = 1; first < 128; first++) {
      for (int len = 1; len <= 9; len++) {
        String text = first + "~".repeat(len - 1);
        assertTrue(seen.add(ShortText.pack(text)));
        assertEquals(text.hashCode(), ShortText.hash(ShortText.pack(text)));
      }
    }
  }

  @Test
  void otherTextsAreNotPacked() {
    for (String text : List.of("", "\0a", "a\0", "a\200", "0123456789")) {
      assertEquals(ShortText.UNPACKED, ShortText.pack(text));
    }
  }
}
