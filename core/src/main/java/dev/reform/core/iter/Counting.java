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
      throw refusal("count is negative: " + count, source);
    }
    return count;
  }

  static int positive(String name, int value, Items<?> source) {
    if (value <= 0) {
      throw refusal(name + " is not positive: " + value, source);
    }
    return value;
  }

  private static IllegalArgumentException refusal(String reason, Items<?> source) {
    String length = source instanceof DoubleEnded<?> ? "" : "at least ";
    return new IllegalArgumentException(
        reason + " (the length is " + length + source.sizeHint() + ")");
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

  static final class Steps<T extends @Nullable Object> extends Lookahead<T> {
    private final Items<T> source;
    private final int step;

    /** How many items of the source precede the next one to yield. */
    private int gap;

    Steps(Items<T> source, int step) {
      this.source = source;
      this.step = positive("step", step, source);
    }

    @Override
    void fetch() {
      Option<T> item = source.nth(gap);
      gap = step - 1;
      if (item.isSome()) {
        hold(item.unwrap());
      }
    }

    @Override
    public int sizeHint() {
      return saturated(super.sizeHint() + ((long) source.sizeHint() - gap + step - 1) / step);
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
    public Option<Pair<Integer, T>> nth(int skipped) {
      Option<T> found = source.nth(skipped);
      index += skipped;
      return found.map(item -> new Pair<Integer, T>(Math.toIntExact(index++), item));
    }

    @Override
    public int sizeHint() {
      return source.sizeHint();
    }
  }
}
