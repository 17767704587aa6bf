package dev.reform.collections.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.Entry;
import dev.reform.collections.hash.table.Soundness;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Runs random operations on a map, a set and a LinkedHashMap, and checks both after each. */
class OperationsTest {
  enum Verb {
    INSERT,
    INSERT_RUN,
    TAKE,
    TAKE_RUN,
    POP,
    LOOK,
    ENTRY,
    REPLACE,
    RETAIN,
    ITERATOR_REMOVE,
    APPEND,
    RESIZE,
    REFILL
  }

  /** A verb, and the seed of its arguments. */
  record Step(Verb verb, long seed) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Long> seeds = Arbitraries.longs().withDistribution(RandomDistribution.uniform());
    return Combinators.combine(Arbitraries.of(Verb.class), seeds)
        .as(Step::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(100)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @Property(tries = 120, seed = "1")
  void fewKeys(@ForAll Domain domain, @ForAll("steps") List<Step> steps) {
    steps.forEach(new Run(domain, 12)::perform);
  }

  @Property(tries = 120, seed = "2")
  void manyKeys(@ForAll Domain domain, @ForAll("steps") List<Step> steps) {
    steps.forEach(new Run(domain, 200)::perform);
  }

  private static final class Run {
    private final Domain domain;
    private final int ids;
    private final Map<Object, Integer> model = new LinkedHashMap<>();
    private DenseHashMap<Object, Integer> map = new DenseHashMap<>();
    private DenseHashSet<Object> set = new DenseHashSet<>();
    private Random random;

    Run(Domain domain, int ids) {
      this.domain = domain;
      this.ids = ids;
    }

    void perform(Step step) {
      random = new Random(step.seed());
      switch (step.verb()) {
        case INSERT -> insert();
        case INSERT_RUN -> repeat(this::insert);
        case TAKE -> take();
        case TAKE_RUN -> repeat(this::take);
        case POP -> pop();
        case LOOK -> repeat(this::look);
        case ENTRY -> repeat(this::entry);
        case REPLACE -> replace();
        case RETAIN -> retain();
        case ITERATOR_REMOVE -> removeWhileIterating();
        case APPEND -> append();
        case RESIZE -> resize();
        case REFILL -> refill();
      }
      HashTables.check(map);
      HashTables.check(set);
      assertEquals(model.size(), map.len());
      assertEquals(new ArrayList<>(model.entrySet()), fromBothEnds(map.iter()));
      assertEquals(new ArrayList<>(model.keySet()), fromBothEnds(set.iter()));
    }

    private void repeat(Runnable action) {
      for (int left = random.nextInt(ids / 2); left > 0; left--) {
        action.run();
      }
    }

    private Object key() {
      return domain.key(random.nextInt(ids));
    }

    private Option<Integer> expected(Object key) {
      return Option.ofNullable(model.get(key));
    }

    private void insert() {
      Object key = key();
      int value = random.nextInt();
      assertEquals(expected(key), map.insert(key, value));
      assertEquals(model.put(key, value) == null, set.insert(key));
    }

    private void take() {
      Object key = key();
      boolean borrowed = random.nextBoolean();
      assertEquals(expected(key), borrowed ? map.take(new StandIn(key)) : map.take(key));
      assertEquals(
          model.remove(key) != null, borrowed ? set.remove(new StandIn(key)) : set.remove(key));
    }

    private void pop() {
      boolean last = random.nextBoolean();
      Option<KeyValue<Object, Integer>> end = last ? map.iter().last() : map.iter().tryNext();
      assertEquals(end, last ? map.last() : map.first());
      assertEquals(end, last ? map.popLast() : map.popFirst());
      assertEquals(end.map(KeyValue::key), last ? set.popLast() : set.popFirst());
      end.ifSome(entry -> model.remove(entry.key()));
    }

    private void look() {
      Object key = key();
      assertEquals(expected(key), map.get(key));
      assertEquals(expected(key), map.get(new StandIn(key)));
      assertEquals(expected(key), map.getMut(key).map(Mut::get));
      assertEquals(expected(key).map(value -> new KeyValue<>(key, value)), map.getEntry(key));
      assertEquals(expected(key).map(value -> key), set.get(key));
    }

    /** Uses one entry for several changes, each of which may grow or pack the table. */
    private void entry() {
      Object key = key();
      Entry<Object, Integer> entry =
          random.nextBoolean() ? map.entry(key) : map.entry(new StandIn(key));
      for (int left = 3; left > 0; left--) {
        assertEquals(key, entry.key());
        if (random.nextInt(3) == 0) {
          assertEquals(expected(key), entry.take());
          model.remove(key);
          set.remove(key);
        } else {
          assertEquals(model.merge(key, 1, Integer::sum), entry.andModify(n -> n + 1).orInsert(1));
          set.insert(key);
        }
      }
    }

    private void replace() {
      Object key = key();
      assertEquals(expected(key).map(value -> key), set.replace(key));
      assertSame(key, set.get(key).unwrap());
      model.put(key, 0);
      map.insert(key, 0);
    }

    private void retain() {
      int spared = 2 + random.nextInt(6);
      model.values().removeIf(value -> value % spared == 0);
      map.retain((key, value) -> value % spared != 0);
      set.retain(model::containsKey);
    }

    private void removeWhileIterating() {
      Iterator<Map.Entry<Object, Integer>> entries = map.asMap().entrySet().iterator();
      Iterator<Object> elements = set.asSet().iterator();
      for (Iterator<Object> keys = model.keySet().iterator(); keys.hasNext(); ) {
        Object key = keys.next();
        assertEquals(new KeyValue<>(key, model.get(key)), entries.next());
        assertEquals(key, elements.next());
        if (random.nextInt(3) == 0) {
          keys.remove();
          entries.remove();
          elements.remove();
        }
      }
      assertTrue(!entries.hasNext() && !elements.hasNext());
    }

    private void append() {
      DenseHashMap<Object, Integer> other = new DenseHashMap<>();
      repeat(() -> other.insert(key(), random.nextInt()));
      repeat(() -> other.remove(key()));
      model.putAll(other.asMap());
      set.append(DenseHashSet.from(other.keys()));
      map.append(other);
      assertTrue(other.isEmpty());
      HashTables.check(other);
    }

    private void resize() {
      int additional = random.nextInt(ids);
      switch (random.nextInt(3)) {
        case 0 -> map.reserve(additional);
        case 1 -> map.reserveExact(additional);
        default -> {
          additional = 0;
          map.shrinkToFit();
          set.shrinkToFit();
          assertEquals(map.len(), map.capacity());
        }
      }
      assertTrue(Soundness.room(map.table) >= additional);
    }

    /** Takes everything out by one of the ways there are, and puts it back. */
    private void refill() {
      switch (random.nextInt(3)) {
        case 0 -> {
          map = map.copy();
          set = set.copy();
        }
        case 1 -> {
          map = DenseHashMap.from(fromBothEnds(map.intoIter()));
          set = DenseHashSet.from(fromBothEnds(set.intoIter()));
        }
        default -> {
          map.extend(fromBothEnds(map.drain()));
          set.extend(fromBothEnds(set.drain()));
        }
      }
      assertEquals(model.size(), map.stream().parallel().filter(Objects::nonNull).count());
    }

    private <T> List<T> fromBothEnds(DoubleEnded<T> items) {
      List<T> all = new ArrayList<>();
      int len = items.len();
      for (int front = 0; items.hasNext(); ) {
        if (random.nextBoolean()) {
          all.add(front++, items.next());
        } else {
          all.add(front, items.tryNextBack().unwrap());
        }
        assertEquals(len - all.size(), items.len());
      }
      return all;
    }
  }
}
