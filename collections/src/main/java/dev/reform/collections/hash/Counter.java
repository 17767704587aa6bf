package dev.reform.collections.hash;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.hash.table.CountTable;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.Vec;
import dev.reform.core.KeyValue;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiPredicate;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A count for each key, in insertion order.
 *
 * <pre>{@code
 * Counter<String> words = new Counter<>();
 * for (Str word : Str.of("to be or not to be").splitWhitespace()) {
 *   words.add(word); // builds a String for a new word only
 * }
 * words.count("be");   // 2
 * words.mostCommon(2); // [to=2, be=2]
 * }</pre>
 *
 * <p>A key is present exactly while its count is positive: one whose count reaches 0 is removed,
 * and goes last if it comes back. Counting a key that is present allocates nothing. A change that
 * would take a count below 0 throws IllegalArgumentException, and one that would take a count or
 * the {@link #total} past {@code Long.MAX_VALUE} throws ArithmeticException. Neither changes
 * anything.
 *
 * <p>A counter is a map from keys to Longs, and equals any map of this library that has the same
 * entries. Keys may be null. The limit on their number, the costs when they collide, and the rules
 * for stale iterators and for threads are those of {@link DenseHashMap}. Changing a count is
 * structural only if it adds or removes the key.
 *
 * @param <K> the type of the keys
 */
public final class Counter<K extends @Nullable Object>
    implements Iterable<KeyValue<K, Long>>, Extend<Map.Entry<K, Long>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(Counter.class, counter -> counter.asMap());
  }

  /** Assigned again only when the counter is deserialized. */
  transient CountTable<K> counts = new CountTable<>();

  /** Creates an empty counter. O(1). */
  public Counter() {}

  /** Returns a counter of how often each of {@code keys} occurs. O(n). */
  @SafeVarargs
  public static <K extends @Nullable Object> Counter<K> of(K... keys) {
    Counter<K> counter = new Counter<>();
    for (K key : keys) {
      counter.add(key);
    }
    return counter;
  }

  /** Returns a counter with the counts of {@code source}, as {@link #extend} adds them. O(n). */
  public static <K extends @Nullable Object> Counter<K> from(Map<? extends K, Long> source) {
    return Counter.<K>from(source.entrySet());
  }

  /**
   * Returns a counter with the counts of {@code entries}, as {@link #extend} adds them. O(n). To
   * count keys, use {@link #of} or {@link #collector}.
   */
  public static <K extends @Nullable Object> Counter<K> from(
      Iterable<? extends Map.Entry<? extends K, Long>> entries) {
    Counter<K> counter = new Counter<>();
    counter.addEach(entries.iterator());
    return counter;
  }

  /** Returns a collector that counts how often each element of a stream occurs. O(n) in all. */
  public static <K extends @Nullable Object> Collector<K, ?, Counter<K>> collector() {
    return Collector.<K, Counter<K>>of(
        Counter::new,
        (counter, key) -> counter.add(key),
        (earlier, later) -> {
          earlier.append(later);
          return earlier;
        });
  }

  /** Returns a new counter with the same keys and counts, in the same order. O(n). */
  public Counter<K> copy() {
    Counter<K> copy = new Counter<>();
    copy.counts.copyFrom(live());
    return copy;
  }

  /** Returns the number of keys. O(1). */
  public int len() {
    return live().size();
  }

  /** Tells whether there are no keys. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns the sum of all counts. O(1). */
  public long total() {
    return live().total();
  }

  /** Returns the count of {@code key}, which is 0 if it is absent. O(1). */
  public long count(K key) {
    return live().count(key);
  }

  /** Does what {@link #count(Object)} does, for a borrowed key. O(1). */
  public long count(Borrow<K> key) {
    return live().countBorrowed(key);
  }

  /**
   * Adds 1 to the count of {@code key}, and returns the new count. Amortised O(1).
   *
   * @throws ArithmeticException if the total would overflow
   */
  public long add(K key) {
    return live().add(key, 1);
  }

  /** Does what {@link #add(Object)} does, and builds the key only if it is new. Amortised O(1). */
  public long add(Borrow<K> key) {
    return live().addBorrowed(key, 1);
  }

  /**
   * Adds {@code n}, which may be negative, to the count of {@code key}, and returns the new count.
   * Amortised O(1).
   *
   * @throws IllegalArgumentException if the count would fall below 0
   * @throws ArithmeticException if the total would overflow
   */
  public long add(K key, long n) {
    return live().add(key, n);
  }

  /**
   * Does what {@link #add(Object, long)} does, and builds the key only if it is new. Amortised
   * O(1).
   */
  public long add(Borrow<K> key, long n) {
    return live().addBorrowed(key, n);
  }

  /** Removes {@code key}, whatever its count, and tells whether it was there. O(1). */
  public boolean remove(K key) {
    return live().remove(key);
  }

  /** Does what {@link #remove(Object)} does, for a borrowed key. O(1). */
  public boolean remove(Borrow<K> key) {
    return live().removeBorrowed(key);
  }

  /**
   * Returns the {@code n} keys with the greatest counts, or all if there are fewer. The greatest
   * comes first, and equal counts are in insertion order. O(len log n).
   *
   * @throws IllegalArgumentException if {@code n} is negative
   */
  public Vec<KeyValue<K, Long>> mostCommon(int n) {
    MostCommon<K> selection = new MostCommon<>(Checks.count("n", n, len()));
    counts.forEachCount(selection);
    return selection.intoVec();
  }

  /** Removes the entries that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(BiPredicate<? super K, ? super Long> keep) {
    live().retain(keep);
  }

  /** Removes everything. O(n). */
  public void clear() {
    live().clear();
  }

  /** Adds the entry's value to the count of its key, as {@link #add(Object, long)} does. */
  @Override
  public void extendOne(Map.Entry<K, Long> entry) {
    addEntry(entry);
  }

  /**
   * Does {@link #extendOne} for each of {@code entries} in turn, so a key's counts add up. They may
   * come from this counter. If one is refused, those before it stay. O(m) for m entries.
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<K, Long>> entries) {
    live();
    addEach(entries.iterator());
  }

  private void addEach(Iterator<? extends Map.Entry<? extends K, Long>> entries) {
    Filling.<Map.Entry<? extends K, Long>>fill(
        counts,
        entries,
        entry -> new KeyValue<K, Long>(entry.getKey(), entry.getValue()),
        this::addEntry);
  }

  private void addEntry(Map.Entry<? extends K, Long> entry) {
    live().add(entry.getKey(), entry.getValue());
  }

  /**
   * Adds the counts of {@code other}, and leaves it empty. O(m) for m keys. If a key throws, those
   * not yet moved are still in {@code other}.
   *
   * @throws IllegalArgumentException if {@code other} is this counter
   * @throws ArithmeticException if the total would overflow, in which case nothing moves
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(Counter<K> other) {
    if (other.live() == live()) {
      throw Checks.appendedToItself();
    }
    counts.moveFrom(other.counts);
  }

  /** Returns the keys with their counts, in insertion order. O(1), as is each step. */
  public Iter<KeyValue<K, Long>> iter() {
    return Cursors.<K, Long>entries(counts, live().cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<K, Long>> iterator() {
    return iter();
  }

  /** Returns the keys, in insertion order. O(1), as is each step. */
  public Iter<K> keys() {
    return Cursors.<K, Long>keys(counts, live().cursor());
  }

  /**
   * Consumes the counter, and returns its entries. All further use of it, apart from {@code
   * toString}, throws IllegalStateException. O(1), as is each step.
   */
  public IntoIter<KeyValue<K, Long>> intoIter() {
    return Owned.intoIter(live().intoEntries());
  }

  /** Removes all entries at once, and returns them. O(n). */
  public Drain<KeyValue<K, Long>> drain() {
    return Owned.drain(live().drain());
  }

  /** Calls {@code action} with each key and its unboxed count, in insertion order. O(n). */
  public void forEach(ObjLongConsumer<? super K> action) {
    live().forEachCount(Objects.requireNonNull(action, "action"));
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<K, Long>> spliterator() {
    return Cursors.<K, Long>entrySpliterator(counts);
  }

  /** Returns a stream of the entries, in insertion order. O(1). */
  public Stream<KeyValue<K, Long>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link Map} contract. O(1). Its values must
   * be positive: it throws NullPointerException for null, and IllegalArgumentException for 0 or
   * less.
   */
  public Map<K, Long> asMap() {
    live();
    return new CounterView<>(this);
  }

  /**
   * Tells whether {@code other} is a map of this library with the same entries, in any order. O(n).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return Shape.MAP.equal(this, other);
  }

  /** Returns the hash that {@link Map#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the contents as java.util writes a map. O(n). */
  @Override
  public String toString() {
    return Text.ofMap(this, counts);
  }

  private CountTable<K> live() {
    counts.checkLive();
    return counts;
  }

  /**
   * Writes the counter.
   *
   * @serialData a version byte, the length as an {@code int}, and each key followed by its count as
   *     a {@code long}, in insertion order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    live();
    SerialForm.writeHeader(out);
    counts.writeEntries(out);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    counts = new CountTable<>();
    SerialForm.readHeader(in);
    counts.readEntries(in);
  }
}
