package dev.reform.core.iter;

import dev.reform.core.Pair;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The adaptors that read from several iterators. */
final class Joining {
  private Joining() {}

  static final class Chain<T extends @Nullable Object> implements Items<T> {
    private final Items<T> first;
    private final Items<T> second;
    private boolean firstEnded;

    Chain(Items<T> first, Items<T> second) {
      this.first = first;
      this.second = second;
    }

    private boolean inFirst() {
      firstEnded = firstEnded || !first.hasNext();
      return !firstEnded;
    }

    @Override
    public boolean hasNext() {
      return inFirst() || second.hasNext();
    }

    @Override
    public T next() {
      return inFirst() ? first.next() : second.next();
    }

    @Override
    public int sizeHint() {
      return Counting.saturated((firstEnded ? 0L : first.sizeHint()) + second.sizeHint());
    }
  }

  static final class Zip<A extends @Nullable Object, B extends @Nullable Object>
      implements Items<Pair<A, B>> {
    private final Items<A> left;
    private final Items<B> right;

    Zip(Items<A> left, Items<B> right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean hasNext() {
      return left.hasNext() && right.hasNext();
    }

    @Override
    public Pair<A, B> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return new Pair<>(left.next(), right.next());
    }

    @Override
    public int sizeHint() {
      return Math.min(left.sizeHint(), right.sizeHint());
    }
  }

  /** The merge of two sorted sources. */
  static final class Interleaved<T extends @Nullable Object> implements Items<T> {
    private final Peekable<T> left;
    private final Peekable<T> right;
    private final Comparator<? super T> order;

    Interleaved(Items<T> left, Items<T> right, Comparator<? super T> order) {
      this.left = left.peekable();
      this.right = right.peekable();
      this.order = Objects.requireNonNull(order, "order");
    }

    @Override
    public boolean hasNext() {
      return left.hasNext() || right.hasNext();
    }

    @Override
    public T next() {
      boolean fromLeft =
          left.hasNext()
              && (!right.hasNext()
                  || order.compare(left.peek().unwrap(), right.peek().unwrap()) <= 0);
      return fromLeft ? left.next() : right.next();
    }

    @Override
    public int sizeHint() {
      return Counting.saturated((long) left.sizeHint() + right.sizeHint());
    }
  }

  static final class Flattened<T extends @Nullable Object, U extends @Nullable Object>
      implements Items<U> {
    private final Items<T> source;
    private final Function<? super T, ? extends Iterable<? extends U>> mapper;
    private Iterator<? extends U> inner = Collections.emptyIterator();

    Flattened(Items<T> source, Function<? super T, ? extends Iterable<? extends U>> mapper) {
      this.source = source;
      this.mapper = Objects.requireNonNull(mapper, "mapper");
    }

    @Override
    public boolean hasNext() {
      while (!inner.hasNext()) {
        if (!source.hasNext()) {
          return false;
        }
        inner = mapper.apply(source.next()).iterator();
      }
      return true;
    }

    @Override
    public U next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return inner.next();
    }
  }
}
