package dev.reform.core.iter;

import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The adaptors that count items. */
final class Counting {
  private Counting() {}

  static int saturated(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  static int checked(int count, Items<?> source) {
    if (count < 0) {
      String length = source instanceof DoubleEnded<?> ? "" : "at least ";
      throw new IllegalArgumentException(
          "count is negative: " + count + " (the length is " + length + source.sizeHint() + ")");
    }
    return count;
  }

  static final class Take<T extends @Nullable Object> implements Items<T> {
    private final Items<T> source;
    private int left;

    Take(Items<T> source, int count) {
      this.source = source;
      this.left = checked(count, source);
    }

    @Override
    public boolean hasNext() {
      return left > 0 && source.hasNext();
    }

    @Override
    public T next() {
      if (left == 0) {
        throw new NoSuchElementException();
      }
      T item = source.next();
      left--;
      return item;
    }

    @Override
    public int sizeHint() {
      return Math.min(left, source.sizeHint());
    }
  }

  static final class Skip<T extends @Nullable Object> implements Items<T> {
    private final Items<T> source;
    private int toSkip;

    Skip(Items<T> source, int count) {
      this.source = source;
      this.toSkip = checked(count, source);
    }

    private Items<T> rest() {
      if (toSkip > 0) {
        int lastSkipped = toSkip - 1;
        toSkip = 0;
        Option<T> unused = source.nth(lastSkipped);
      }
      return source;
    }

    @Override
    public Option<T> nth(int index) {
      int checked = checked(index, this);
      return rest().nth(checked);
    }

    @Override
    public Option<T> last() {
      return rest().last();
    }

    @Override
    public int count() {
      return rest().count();
    }

    @Override
    public boolean hasNext() {
      return rest().hasNext();
    }

    @Override
    public T next() {
      return rest().next();
    }

    @Override
    public int sizeHint() {
      return Math.max(0, source.sizeHint() - toSkip);
    }
  }

  static final class Enumerate<T extends @Nullable Object> implements Items<Pair<Integer, T>> {
    private final Items<T> source;
    private long index;

    Enumerate(Items<T> source) {
      this.source = source;
    }

    @Override
    public boolean hasNext() {
      return source.hasNext();
    }

    @Override
    public Pair<Integer, T> next() {
      T item = source.next();
      return new Pair<>(Math.toIntExact(index++), item);
    }

    @Override
    public int sizeHint() {
      return source.sizeHint();
    }
  }
}
