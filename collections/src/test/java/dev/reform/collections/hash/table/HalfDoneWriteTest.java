package dev.reform.collections.hash.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.engine.Part;
import org.junit.jupiter.api.Test;

/** A look-up that overlaps the moment between two steps of another thread's write. */
class HalfDoneWriteTest {
  @Test
  void aLookUpByBorrowKeepsToTheArrayInWhichItFoundItsKey() {
    Table<String, Integer> table = Table.empty(true);
    table.put("a", 1);
    table.put("b", 2);
    table.put("c", 3);
    table.delete("a");
    Object[] packed = {"b", 2, "c", 3};
    Borrow<String> overtaken =
        new Borrow<>() {
          @Override
          public int keyHash() {
            return "b".hashCode();
          }

          // Does what a writer has done just before it raises the modCount.
          @Override
          public boolean matches(String key) {
            table.slots = packed;
            return key.equals("b");
          }

          @Override
          public String toOwned() {
            return "b";
          }
        };
    assertEquals(2, table.lookupBorrowed(overtaken, Part.VALUE));
  }
}
