package dev.reform.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.AbstractMap.SimpleEntry;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyValueTest {
  @Test
  void isLikeAnyOtherEntryWithTheSameContents() {
    for (String key : Arrays.asList("k", null)) {
      for (Integer value : Arrays.asList(7, null)) {
        Map.Entry<String, Integer> ours = new KeyValue<>(key, value);
        Map.Entry<String, Integer> theirs = new SimpleEntry<>(key, value);
        assertEquals(ours, theirs);
        assertEquals(theirs, ours);
        assertEquals(theirs.hashCode(), ours.hashCode());
        assertEquals(theirs.toString(), ours.toString());
        assertNotEquals(ours, new SimpleEntry<>("other", value));
        assertNotEquals(ours, new SimpleEntry<>(key, 8));
      }
    }
  }

  @Test
  void isImmutable() {
    assertThrows(UnsupportedOperationException.class, () -> new KeyValue<>("k", 1).setValue(2));
  }
}
