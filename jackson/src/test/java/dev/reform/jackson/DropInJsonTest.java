package dev.reform.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The drop-in classes need no module or adapter. */
class DropInJsonTest {
  record Point(int x) {}

  record All(
      ArrayList<Point> list,
      ArrayDeque<Long> deque,
      PriorityQueue<Long> queue,
      HashSet<Long> hashSet,
      TreeSet<Long> treeSet,
      HashMap<Long, Point> hashMap,
      TreeMap<Long, ArrayList<Long>> treeMap) {}

  static final class Names {
    @JsonMerge public TreeSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  }

  private static final String TEXT =
      ("{'list':[{'x':1},null],'deque':[2,1],'queue':[1,2],'hashSet':[2,1],'treeSet':[1,2],"
              + "'hashMap':{'2':{'x':3}},'treeMap':{'9':[],'10':[4]}}")
          .replace('\'', '"');

  @Test
  void inJackson() throws JsonProcessingException {
    for (ObjectMapper mapper : List.of(new ObjectMapper(), new Json().mapper)) {
      All read = mapper.readValue(TEXT, All.class);
      assertContents(read);
      assertEquals(TEXT, mapper.writeValueAsString(read));
    }
  }

  @Test
  void inGson() {
    All read = new Gson().fromJson(TEXT, All.class);
    assertContents(read);
    assertEquals(TEXT, new Gson().toJson(read));
  }

  @Test
  void mergingKeepsAComparator() throws JsonProcessingException {
    Names read = new ObjectMapper().readValue("{\"names\":[\"B\",\"a\"]}", Names.class);
    assertEquals("a", read.names.first());
  }

  private static void assertContents(All read) {
    assertEquals(new Point(1), read.list().get(0));
    assertEquals(List.of(2L, 1L), List.copyOf(read.deque()));
    assertEquals(1L, read.queue().peek());
    assertEquals(Set.of(1L, 2L), read.hashSet());
    assertEquals(Set.of(1L, 2L), read.treeSet());
    assertEquals(Map.of(2L, new Point(3)), read.hashMap());
    assertEquals(Map.of(9L, List.of(), 10L, List.of(4L)), read.treeMap());
  }
}
