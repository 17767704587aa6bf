package dev.reform.collections.internal.iter;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Store;
import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A spliterator over a run of entries, which splits into exact halves and fails fast. It is sized
 * unless counting could cost more than reading, since a stream always asks for a size that is
 * known.
 */
public final class CursorSpliterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Spliterator<T> {
  private final Store store;
  private final Supplier<Cursor<K, V>> source;
  private final boolean backwards;
  private final Function<Cursor<K, V>, T> projection;
  private final int characteristics;
  private final @Nullable Comparator<? super T> order;

  /** Null until first use, so that changes made before then are seen rather than refused. */
  private @Nullable Cursor<K, V> cursor;

  private int expectedModCount;

  /** Creates a spliterator. {@code order} matters only if the characteristics say SORTED. */
  public CursorSpliterator(
      Store store,
      Supplier<Cursor<K, V>> source,
      boolean backwards,
      Function<Cursor<K, V>, T> projection,
      int characteristics,
      @Nullable Comparator<? super T> order) {
    store.checkLive();
    this.store = store;
    this.source = source;
    this.backwards = backwards;
    this.projection = projection;
    boolean sized = !(store instanceof MapStore<?, ?> map) || map.cheapToCount(source);
    this.characteristics = sized ? characteristics | SIZED | SUBSIZED : characteristics;
    this.order = order;
  }

  /** Takes the run now rather than at first use, and returns this spliterator. */
  public CursorSpliterator<K, V, T> boundNow() {
    run();
    return this;
  }

  private Cursor<K, V> run() {
    if (cursor == null) {
      store.checkLive();
      cursor = source.get();
      expectedModCount = store.modCount();
    }
    store.checkModCount(expectedModCount);
    return cursor;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    Cursor<K, V> run = run();
    boolean more = run.hasMore();
    if (more) {
      advance(run, action);
    }
    return more;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    for (Cursor<K, V> run = run(); run.hasMore(); ) {
      advance(run, action);
    }
  }

  private void advance(Cursor<K, V> run, Consumer<? super T> action) {
    run.step(backwards);
    action.accept(projection.apply(run));
    store.checkModCount(expectedModCount);
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    Cursor<K, V> run = run();
    int half = run.remaining() / 2;
    if (half == 0) {
      return null;
    }
    Cursor<K, V> front = run.splitFront(half);
    Cursor<K, V> prefix = backwards ? run : front;
    cursor = backwards ? front : run;
    return new CursorSpliterator<K, V, T>(
            store, () -> prefix, backwards, projection, characteristics, order)
        .boundNow();
  }

  @Override
  public long estimateSize() {
    return run().remaining();
  }

  @Override
  public int characteristics() {
    return characteristics;
  }

  @Override
  public @Nullable Comparator<? super T> getComparator() {
    if (!hasCharacteristics(SORTED)) {
      throw new IllegalStateException("The elements are not sorted");
    }
    return order;
  }
}
