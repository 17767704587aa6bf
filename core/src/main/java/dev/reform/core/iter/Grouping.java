package dev.reform.core.iter;

import dev.reform.core.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The adaptors that gather neighbouring items into lists. */
final class Grouping {
  private Grouping() {}

  static final class BySize<T extends @Nullable Object> implements Items<List<T>> {
    /** A larger chunk grows as it fills, since the source may be much shorter than the size. */
    private static final int MOST_RESERVED = 256;

    private final Items<T> source;
    private final int size;

    BySize(Items<T> source, int size) {
      this.source = source;
      this.size = Counting.positive("size", size, source);
    }

    @Override
    public boolean hasNext() {
      return source.hasNext();
    }

    @Override
    public List<T> next() {
      List<T> chunk = new ArrayList<>(Math.min(size, MOST_RESERVED));
      do {
        chunk.add(source.next());
      } while (chunk.size() < size && source.hasNext());
      return Collections.unmodifiableList(chunk);
    }

    @Override
    public int sizeHint() {
      return -Math.floorDiv(-source.sizeHint(), size);
    }
  }

  static final class ByKey<T extends @Nullable Object, K extends @Nullable Object>
      implements Items<Pair<K, List<T>>> {
    /** Each item after its key, so that the one that ends a run need not be asked again. */
    private final Peekable<Pair<K, T>> keyed;

    ByKey(Items<T> source, Function<? super T, ? extends K> keyOf) {
      Objects.requireNonNull(keyOf, "keyOf");
      this.keyed = source.map(item -> new Pair<K, T>(keyOf.apply(item), item)).peekable();
    }

    @Override
    public boolean hasNext() {
      return keyed.hasNext();
    }

    @Override
    public Pair<K, List<T>> next() {
      Pair<K, T> first = keyed.next();
      K key = first.first();
      List<T> run = new ArrayList<>();
      run.add(first.second());
      while (keyed.hasNext() && Objects.equals(key, keyed.peek().unwrap().first())) {
        run.add(keyed.next().second());
      }
      return new Pair<>(key, Collections.unmodifiableList(run));
    }
  }
}
