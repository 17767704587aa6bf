package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.tree.abbreviation.AbbreviatedOrder;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.core.KeyValue;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The replacing of entries as a whole. The tests of the interval collections cover the rest. */
class StretchTest {
  /** An order that fails to abbreviate one key, as an insertion would if memory ran out. */
  private record Failing(int fatalKey) implements AbbreviatedOrder<Integer>, Abbreviator {
    @Override
    public int compare(Integer a, Integer b) {
      return a.compareTo(b);
    }

    @Override
    public Abbreviator abbreviatorFor(Object sample) {
      return this;
    }

    @Override
    public long of(Object key) {
      if (key.equals(fatalKey)) {
        throw new Fuse.Blown();
      }
      return (Integer) key;
    }

    @Override
    public boolean isExact() {
      return true;
    }
  }

  @Test
  void aFailureWhileGrowingLeavesTheTreeAsItWas() {
    for (int fatalKey = 52; fatalKey < 60; fatalKey++) {
      Tree<Integer, String> tree = Anatomy.tree(new Failing(fatalKey), true, 4);
      IntStream.range(0, 20).forEach(i -> tree.put(10 * i, "old"));
      List<?> before = new TreeIter.Entries<>(tree.copy().cursor()).stream().toList();

      Stretch<Integer, String> stretch = new Stretch<>(tree, 49, Abbreviator.NONE);
      stretch.grow(ABOVE);
      List<KeyValue<Integer, String>> entries =
          IntStream.range(51, 60).mapToObj(key -> new KeyValue<>(key, "new")).toList();
      assertThrows(Fuse.Blown.class, () -> stretch.replace(entries));

      assertEquals(before, new TreeIter.Entries<>(tree.cursor()).stream().toList());
      Anatomy.checkShape(tree);
    }
  }
}
