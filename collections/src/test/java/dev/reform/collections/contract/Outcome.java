package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;

import dev.reform.collections.Entry;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.seq.DList;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Summary;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.BaseStream;

/** What a call returned or threw. */
record Outcome(Object result, RuntimeException thrown) {
  static Outcome of(Supplier<Object> call) {
    try {
      return new Outcome(call.get(), null);
    } catch (Fuse.Blown blown) {
      throw blown;
    } catch (RuntimeException thrown) {
      return new Outcome(null, thrown);
    }
  }

  /** Makes a call, and reads to the end whatever lazy thing it returns. */
  static Outcome settled(Supplier<Object> call) {
    return of(() -> settle(call.get()));
  }

  private static Object settle(Object result) {
    List<Object> parts = new ArrayList<>();
    Consumer<Object> add = part -> parts.add(settle(part));
    if (result instanceof Iterable<?> iterable) {
      for (Object part : iterable) {
        add.accept(part);
      }
    } else if (result instanceof Iterator<?> iterator) {
      iterator.forEachRemaining(add);
    } else if (result instanceof Spliterator<?> spliterator) {
      spliterator.forEachRemaining(add);
    } else if (result instanceof BaseStream<?, ?> stream) {
      stream.iterator().forEachRemaining(add);
    } else if (result instanceof Map<?, ?> map) {
      map.entrySet().forEach(add);
    } else if (result instanceof Mut<?> handle) {
      add.accept(handle.get());
    } else if (result instanceof Entry<?, ?> entry) {
      add.accept(entry.get());
    } else if (result instanceof DList.Cursor<?>) {
      parts.add("a cursor");
    } else if (result instanceof BTreeMap.Cursor<?, ?> cursor) {
      add.accept(cursor.get());
    } else if (result instanceof BTreeSet.Cursor<?> cursor) {
      add.accept(cursor.get());
    } else if (result instanceof Summary<?, ?, ?> summary) {
      add.accept(summary.over(Bound.unbounded(), Bound.unbounded()));
    } else if (result != null && result.getClass().isArray()) {
      ids(0, Array.getLength(result)).forEach(i -> add.accept(Array.get(result, i)));
    } else {
      return String.valueOf(result);
    }
    return parts;
  }

  @Override
  public String toString() {
    return thrown == null ? "returned " + result : "threw " + thrown;
  }
}
