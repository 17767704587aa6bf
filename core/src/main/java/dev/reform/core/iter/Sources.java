package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The iterators that a chain of adaptors can start from. */
final class Sources {
  private Sources() {}

  static final class Foreign<T extends @Nullable Object> implements Items<T> {
    private final Iterator<? extends T> source;
    private int expected;

    Foreign(Iterator<? extends T> source, int expected) {
      this.source = source;
      this.expected = expected;
    }

    @Override
    public boolean hasNext() {
      return source.hasNext();
    }

    @Override
    public T next() {
      T item = source.next();
      expected = Math.max(0, expected - 1);
      return item;
    }

    @Override
    public int sizeHint() {
      return expected;
    }
  }

  static final class Repeat<T extends @Nullable Object> implements Items<T> {
    private final T item;

    Repeat(T item) {
      this.item = item;
    }

    @Override
    public boolean hasNext() {
      return true;
    }

    @Override
    public T next() {
      return item;
    }

    @Override
    public int sizeHint() {
      return Integer.MAX_VALUE;
    }
  }

  static final class Range implements DoubleEnded<Integer> {
    private int front;
    private int back;

    Range(int from, int to) {
      this.front = from;
      this.back = Math.max(from, to);
    }

    @Override
    public boolean hasNext() {
      return front < back;
    }

    @Override
    public Integer next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return front++;
    }

    @Override
    public Option<Integer> tryNextBack() {
      boolean more = hasNext();
      return Option.when(more, more ? --back : 0);
    }

    @Override
    public Option<Integer> nth(int index) {
      front = (int) Math.min(back, (long) front + Counting.checked(index, this));
      return tryNext();
    }

    @Override
    public Option<Integer> nthBack(int index) {
      back = (int) Math.max(front, (long) back - Counting.checked(index, this));
      return tryNextBack();
    }

    @Override
    public int len() {
      return Math.subtractExact(back, front);
    }

    @Override
    public int sizeHint() {
      return Counting.saturated((long) back - front);
    }

    @Override
    public Spliterator<Integer> spliterator() {
      int from = front;
      front = back;
      return IntStream.range(from, back).spliterator();
    }
  }
}
