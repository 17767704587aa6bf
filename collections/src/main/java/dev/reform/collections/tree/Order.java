package dev.reform.collections.tree;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.abbreviation.Criterion;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A comparator that a tree can see into, and so abbreviate: keys in an Order are searched about as
 * fast as boxed numbers. Anywhere else it is an ordinary comparator.
 *
 * <pre>{@code
 * record Event(int user, long time) {}
 * Order<Event> byUser = Order.byLong(Event::user).thenComparingLong(Event::time);
 * BTreeMap<Event, String> events = new BTreeMap<>(byUser);
 * }</pre>
 *
 * <p>The tree keeps beside each key 64 bits of what the functions gave for it, so they must always
 * give the same for a key. It abbreviates numbers, and objects of the classes that it abbreviates
 * as keys. From the first criterion of another kind on, and where abbreviations tie, it compares.
 *
 * <p>An Order is immutable. It can be serialized if its functions and comparators can. A lambda or
 * method reference written in the call is: the compiler picks the overload that takes a {@link
 * Key}, {@link IntKey}, {@link LongKey} or {@link DoubleKey}. Like any serialized lambda, it can be
 * read only where the class that wrote it still has it.
 *
 * @param <T> the type of the keys
 */
public final class Order<T extends @Nullable Object> implements Comparator<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  static {
    Access.<Order<?>>grant(Order.class, order -> order.criteria);
  }

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** Not transient, for serializers that copy fields. Assigned again only on deserialization. */
  private Criterion[] criteria;

  private Order(Criterion... criteria) {
    this.criteria = criteria;
  }

  /**
   * A Function that makes a lambda serializable.
   *
   * @param <T> the type of the keys
   * @param <U> the type of what they are compared by
   */
  @FunctionalInterface
  public interface Key<T extends @Nullable Object, U extends @Nullable Object>
      extends Function<T, U>, Serializable {}

  /**
   * A ToIntFunction that makes a lambda serializable.
   *
   * @param <T> the type of the keys
   */
  @FunctionalInterface
  public interface IntKey<T extends @Nullable Object> extends ToIntFunction<T>, Serializable {}

  /**
   * A ToLongFunction that makes a lambda serializable.
   *
   * @param <T> the type of the keys
   */
  @FunctionalInterface
  public interface LongKey<T extends @Nullable Object> extends ToLongFunction<T>, Serializable {}

  /**
   * A ToDoubleFunction that makes a lambda serializable.
   *
   * @param <T> the type of the keys
   */
  @FunctionalInterface
  public interface DoubleKey<T extends @Nullable Object>
      extends ToDoubleFunction<T>, Serializable {}

  /** Returns the order of the whole numbers that {@code key} gives. O(1). */
  public static <T extends @Nullable Object> Order<T> byLong(ToLongFunction<? super T> key) {
    return new Order<T>().then(Criterion.LONG, key, null);
  }

  /** Does what {@link #byLong(ToLongFunction)} does, for a lambda. O(1). */
  @SuppressWarnings("overloads") // A lambda always gets this, the more specific one.
  public static <T extends @Nullable Object> Order<T> byLong(LongKey<? super T> key) {
    return new Order<T>().then(Criterion.LONG, key, null);
  }

  /** Returns the order, as {@link Double#compare} has it, of what {@code key} gives. O(1). */
  public static <T extends @Nullable Object> Order<T> byDouble(ToDoubleFunction<? super T> key) {
    return new Order<T>().then(Criterion.DOUBLE, key, null);
  }

  /** Does what {@link #byDouble(ToDoubleFunction)} does, for a lambda. O(1). */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object> Order<T> byDouble(DoubleKey<? super T> key) {
    return new Order<T>().then(Criterion.DOUBLE, key, null);
  }

  /** Returns the natural order of what {@code key} gives. O(1). */
  public static <T extends @Nullable Object, U extends Comparable<? super U>> Order<T> by(
      Function<? super T, ? extends U> key) {
    return new Order<T>().then(Criterion.OBJECT, key, null);
  }

  /** Does what {@link #by(Function)} does, for a lambda. O(1). */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object, U extends Comparable<? super U>> Order<T> by(
      Key<? super T, ? extends U> key) {
    return new Order<T>().then(Criterion.OBJECT, key, null);
  }

  /** Compares two keys. Costs two calls of each function, up to the first that tells them apart. */
  @Override
  public int compare(T left, T right) {
    for (Criterion criterion : criteria) {
      int order = criterion.compare(left, right);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Returns the opposite order. O(k) for k criteria. */
  @Override
  public Order<T> reversed() {
    return new Order<>(Arrays.stream(criteria).map(Criterion::reversed).toArray(Criterion[]::new));
  }

  /** Returns this order, with ties broken by {@code other}. O(k) for k criteria. */
  @Override
  public Order<T> thenComparing(Comparator<? super T> other) {
    return other instanceof Order<?> order
        ? then(order.criteria)
        : then(Criterion.WHOLE, null, Objects.requireNonNull(other, "other"));
  }

  /** Returns this order, with ties broken by what {@code key} gives. O(k) for k criteria. */
  @Override
  public <U extends Comparable<? super U>> Order<T> thenComparing(
      Function<? super T, ? extends U> key) {
    return then(Criterion.OBJECT, key, null);
  }

  /** Does what {@link #thenComparing(Function)} does, for a lambda. O(k) for k criteria. */
  @SuppressWarnings("overloads")
  public <U extends Comparable<? super U>> Order<T> thenComparing(Key<? super T, ? extends U> key) {
    return then(Criterion.OBJECT, key, null);
  }

  /**
   * Returns this order, with ties broken by the {@code order} of what {@code key} gives. O(k) for k
   * criteria.
   */
  @Override
  public <U extends @Nullable Object> Order<T> thenComparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return then(Criterion.OBJECT, key, Objects.requireNonNull(order, "order"));
  }

  /**
   * Does what {@link #thenComparing(Function, Comparator)} does, for a lambda. O(k) for k criteria.
   */
  @SuppressWarnings("overloads")
  public <U extends @Nullable Object> Order<T> thenComparing(
      Key<? super T, ? extends U> key, Comparator<? super U> order) {
    return then(Criterion.OBJECT, key, Objects.requireNonNull(order, "order"));
  }

  /** Returns this order, with ties broken by what {@code key} gives. O(k) for k criteria. */
  @Override
  public Order<T> thenComparingInt(ToIntFunction<? super T> key) {
    return then(Criterion.INT, key, null);
  }

  /** Does what {@link #thenComparingInt(ToIntFunction)} does, for a lambda. O(k). */
  @SuppressWarnings("overloads")
  public Order<T> thenComparingInt(IntKey<? super T> key) {
    return then(Criterion.INT, key, null);
  }

  /** Returns this order, with ties broken by what {@code key} gives. O(k) for k criteria. */
  @Override
  public Order<T> thenComparingLong(ToLongFunction<? super T> key) {
    return then(Criterion.LONG, key, null);
  }

  /** Does what {@link #thenComparingLong(ToLongFunction)} does, for a lambda. O(k). */
  @SuppressWarnings("overloads")
  public Order<T> thenComparingLong(LongKey<? super T> key) {
    return then(Criterion.LONG, key, null);
  }

  /** Returns this order, with ties broken by what {@code key} gives. O(k) for k criteria. */
  @Override
  public Order<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
    return then(Criterion.DOUBLE, key, null);
  }

  /** Does what {@link #thenComparingDouble(ToDoubleFunction)} does, for a lambda. O(k). */
  @SuppressWarnings("overloads")
  public Order<T> thenComparingDouble(DoubleKey<? super T> key) {
    return then(Criterion.DOUBLE, key, null);
  }

  private Order<T> then(int kind, @Nullable Object key, @Nullable Comparator<?> order) {
    return then(new Criterion(kind, key, order, false));
  }

  private Order<T> then(Criterion... more) {
    Criterion[] all = Arrays.copyOf(criteria, criteria.length + more.length);
    System.arraycopy(more, 0, all, criteria.length, more.length);
    return new Order<>(all);
  }

  /**
   * Writes the order.
   *
   * @serialData a version byte, the number of criteria as an {@code int}, and for each: a byte for
   *     what it compares (0 longs, 1 ints, 2 doubles, 3 objects, 4 the keys themselves), whether it
   *     descends, its function or null, and its comparator or null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeInt(criteria.length);
    for (Criterion criterion : criteria) {
      criterion.write(out);
    }
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    criteria = new Criterion[0]; // For a tree that a function refers to, and that refers to us.
    SerialForm.readHeader(in);
    List<Criterion> read = new ArrayList<>();
    for (int left = SerialForm.readLength(in, Integer.MAX_VALUE); left > 0; left--) {
      read.add(Criterion.read(in));
    }
    if (read.isEmpty()) {
      throw new InvalidObjectException("An Order has no criterion");
    }
    criteria = read.toArray(criteria);
  }
}
