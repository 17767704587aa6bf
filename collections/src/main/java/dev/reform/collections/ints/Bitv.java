package dev.reform.collections.ints;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.ints.bits.BitOp;
import dev.reform.collections.ints.bits.BitRun;
import dev.reform.collections.ints.bits.BitSequence;
import dev.reform.collections.ints.bits.Words;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A growing sequence of bits, packed 64 to a word, with the verbs of a Vec.
 *
 * <pre>{@code
 * Bitv open = Bitv.of(true, true, false);
 * open.and(Bitv.of(false, true, true)); // 64 bits at a time
 * open.push(true);
 * open.countOnes(); // 2
 * }</pre>
 *
 * <p>Its length counts zeros as well as ones; for a set of the positions that are one, use {@link
 * BitvSet}. It holds at most 2,147,483,584 bits, and a method that would add more throws
 * IllegalStateException. A null Boolean is refused with NullPointerException.
 *
 * <p>Once the length changes, or the bits are sorted or reversed, older iterators and handles throw
 * {@link java.util.ConcurrentModificationException}; so does a method whose callback makes such a
 * change. After {@link #intoIter}, everything but {@code toString} throws IllegalStateException.
 * Any number of threads may read a sequence that none is changing, but two may not write even
 * different bits.
 */
public final class Bitv implements Iterable<Boolean>, Extend<Boolean>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SEQUENCE.register(Bitv.class, bitv -> bitv.asList());
  }

  /** Assigned again only when the sequence is deserialized. */
  transient BitSequence bits;

  /** Creates an empty sequence, which holds no array. O(1). */
  public Bitv() {
    this(new BitSequence());
  }

  Bitv(BitSequence bits) {
    this.bits = bits;
  }

  /**
   * Returns an empty sequence with room for {@code capacity} bits. O(capacity / 64).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static Bitv withCapacity(int capacity) {
    Bitv bitv = new Bitv();
    bitv.bits.resize(Capacity.requested(capacity, BitSequence.LIMIT));
    return bitv;
  }

  /** Returns a sequence of {@code values}. O(n). */
  public static Bitv of(boolean... values) {
    Bitv bitv = withCapacity(values.length);
    for (boolean value : values) {
      bitv.push(value);
    }
    return bitv;
  }

  /** Returns a sequence of {@code values}. O(n), and O(n / 64) from a Bitv. */
  public static Bitv from(Iterable<Boolean> values) {
    Bitv bitv = new Bitv();
    bitv.extend(values);
    return bitv;
  }

  /**
   * Takes over {@code words} without copying them: bit i is bit {@code i % 64} of word {@code i /
   * 64}. The caller guarantees that all bits from {@code len} on are zero, and does not use the
   * array again. O(1).
   *
   * @throws IllegalArgumentException if the array is past the limit
   * @throws IndexOutOfBoundsException if {@code len} is negative or more than the array holds
   */
  public static Bitv fromRawParts(long[] words, int len) {
    Capacity.requested(words.length, Words.needed(BitSequence.LIMIT));
    return new Bitv(new BitSequence(words, Checks.position(len, words.length * Long.SIZE)));
  }

  /** Returns a collector of streams into a sequence. O(1). */
  public static Collector<Boolean, ?, Bitv> collector() {
    return Collecting.<Boolean, Bitv>items(Bitv::new, Bitv::append);
  }

  /** Returns a new sequence of the same bits. O(n / 64). */
  public Bitv copy() {
    return new Bitv(bits.slice(0, len()));
  }

  /** Returns the number of bits, both ones and zeros. O(1). */
  public int len() {
    return live().len;
  }

  /** Tells whether there are no bits. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns how many bits there is room for: a multiple of 64. O(1). */
  public int capacity() {
    return live().capacity();
  }

  /**
   * Makes room for at least {@code additional} more bits. Amortised O({@code additional} / 64).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserve(int additional) {
    live().reserve(additional, false);
  }

  /**
   * Does what {@link #reserve} does, but adds no room for later growth. O(capacity / 64).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserveExact(int additional) {
    live().reserve(additional, true);
  }

  /**
   * Does what {@link #reserve} does, at its cost, and returns the new capacity; or, if the limit or
   * the heap does not allow it, changes nothing and returns the error.
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return Capacity.tryReserve(len(), additional, () -> bits.reserve(additional, false));
  }

  /** Gives up the words that hold no bit. O(n / 64). */
  public void shrinkToFit() {
    bits.resize(len());
  }

  /** Returns the bit at {@code index}. O(1). */
  public Option<Boolean> get(int index) {
    boolean present = live().has(index);
    return Option.when(present, present && bits.get(index));
  }

  /** Returns a handle that writes the bit at {@code index}. O(1). */
  @Transient
  public Option<Mut<Boolean>> getMut(int index) {
    return Option.when(live().has(index), new BitRun.BitHandle(bits, index));
  }

  /**
   * Returns the bit at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < len()}
   */
  public boolean at(int index) {
    return bits.get(Checks.index(index, len()));
  }

  /**
   * Writes the bit at {@code index}, and returns the old one. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < len()}
   */
  public boolean set(int index, boolean value) {
    return bits.set(Checks.index(index, len()), value);
  }

  /** Returns the first bit. O(1). */
  public Option<Boolean> first() {
    return get(0);
  }

  /** Returns the last bit. O(1). */
  public Option<Boolean> last() {
    return get(len() - 1);
  }

  /** Returns a handle that writes the first bit. O(1). */
  public Option<Mut<Boolean>> firstMut() {
    return getMut(0);
  }

  /** Returns a handle that writes the last bit. O(1). */
  public Option<Mut<Boolean>> lastMut() {
    return getMut(len() - 1);
  }

  /** Tells whether any bit equals {@code value}. O(n / 64). */
  public boolean contains(boolean value) {
    return live().contains(value);
  }

  /** Tells whether the first bits are those of {@code prefix}. O(k / 64) for k bits. */
  public boolean startsWith(Bitv prefix) {
    return live().matchesAt(0, prefix.live());
  }

  /** Tells whether the last bits are those of {@code suffix}. O(k / 64) for k bits. */
  public boolean endsWith(Bitv suffix) {
    return bits.matchesAt(len() - suffix.len(), suffix.bits);
  }

  /**
   * Searches bits that are sorted, and returns Ok of an index of {@code value}, or Err of the index
   * at which to insert it. O(log n).
   */
  public Result<Integer, Integer> binarySearch(boolean value) {
    int index = value ? partitionPoint(bit -> !bit) : 0;
    return index < len() && at(index) == value ? Result.ok(index) : Result.err(index);
  }

  /**
   * Returns how many bits pass {@code test}, given that they precede all that fail it. O(log n).
   */
  public int partitionPoint(Predicate<? super Boolean> test) {
    return live().partitionPoint(test);
  }

  /** Returns how many bits are true. O(n / 64). */
  public int countOnes() {
    return live().countOnes();
  }

  /** Returns how many bits are false. O(n / 64). */
  public int countZeros() {
    return len() - countOnes();
  }

  /**
   * Clears each bit that is false in {@code other}. O(n / 64).
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public void and(Bitv other) {
    live().combine(BitOp.AND, other.live());
  }

  /**
   * Sets each bit that is true in {@code other}. O(n / 64).
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public void or(Bitv other) {
    live().combine(BitOp.OR, other.live());
  }

  /**
   * Flips each bit that is true in {@code other}. O(n / 64).
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public void xor(Bitv other) {
    live().combine(BitOp.XOR, other.live());
  }

  /** Flips every bit. O(n / 64). */
  public void not() {
    live().invert();
  }

  /** Gives every bit one value. O(n / 64). */
  public void fill(boolean value) {
    Words.fill(bits.words, 0, len(), value);
  }

  /**
   * Exchanges two bits. O(1).
   *
   * @throws IndexOutOfBoundsException unless both indexes are from 0 to {@code len() - 1}
   */
  public void swap(int first, int second) {
    set(first, set(second, at(first)));
  }

  /** Reverses the order of the bits. O(n / 64). */
  public void reverse() {
    live().reverse();
  }

  /** Puts the false bits before the true ones. O(n / 64). */
  public void sort() {
    live().sort();
  }

  /** Adds a bit at the end. Amortised O(1). */
  public void push(boolean value) {
    live().push(value);
  }

  /** Removes and returns the last bit. O(1). */
  public Option<Boolean> pop() {
    boolean present = !isEmpty();
    return Option.when(present, present && bits.pop());
  }

  /**
   * Inserts a bit before the one at {@code index}. Amortised O((n − index) / 64).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public void insert(int index, boolean value) {
    bits.insert(Checks.position(index, len()), 1, value);
  }

  /** Removes and returns the bit at {@code index}, and closes the gap. O((n − index) / 64). */
  public Option<Boolean> take(int index) {
    boolean present = live().has(index);
    return Option.when(present, present && bits.remove(index));
  }

  /** Removes and returns the bit at {@code index}, and moves the last bit into its place. O(1). */
  public Option<Boolean> swapTake(int index) {
    boolean present = live().has(index);
    if (present) {
      swap(index, len() - 1);
    }
    return Option.when(present, present && bits.pop());
  }

  /** Does what {@link #push} does. Amortised O(1). */
  @Override
  public void extendOne(Boolean value) {
    live().push(value);
  }

  /**
   * Adds the k {@code values} at the end, all or none. They may come from this sequence. Amortised
   * O(k), and O(k / 64) from a Bitv.
   */
  @Override
  public void extend(Iterable<? extends Boolean> values) {
    bits.checkLive();
    BitSequence added = values instanceof Bitv other ? other.live() : BitSequence.of(values);
    bits.insertAll(len(), added);
  }

  /**
   * Moves the k bits of {@code other} to the end, and leaves it empty. Amortised O(k / 64).
   *
   * @throws IllegalArgumentException if {@code other} is this sequence
   */
  public void append(Bitv other) {
    if (live() == other.live()) {
      throw Checks.appendedToItself();
    }
    extend(other);
    other.clear();
  }

  /**
   * Sets the length, by dropping bits from the end or adding {@code value} there. Amortised
   * O(change in length / 64).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative or past the limit
   */
  public void resize(int newLen, boolean value) {
    truncate(newLen);
    bits.insert(len(), Capacity.requested(newLen, BitSequence.LIMIT) - len(), value);
  }

  /**
   * Keeps at most the first {@code newLen} bits. O(k / 64) for k bits dropped.
   *
   * @throws IllegalArgumentException if {@code newLen} is negative
   */
  public void truncate(int newLen) {
    bits.remove(Checks.count("newLen", newLen, len()), len());
  }

  /** Removes all bits, and keeps the capacity. O(n / 64). */
  public void clear() {
    truncate(0);
  }

  /** Keeps the bits that pass {@code keep}. If that throws, nothing changes. O(n). */
  public void retain(Predicate<? super Boolean> keep) {
    live().retain(keep);
  }

  /** Keeps only the first of each stretch of equal bits. O(n). */
  public void dedup() {
    live().dedup();
  }

  /**
   * Moves the bits from {@code index} on to a new sequence. O((n − index) / 64).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public Bitv splitOff(int index) {
    return new Bitv(bits.splitOff(Checks.position(index, len()), len()));
  }

  /** Returns the bits, in order. O(1), as is each step. */
  public Iter<Boolean> iter() {
    return Cursors.values(bits, new BitRun(bits, 0, len()));
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<Boolean> iterator() {
    return iter();
  }

  /** Returns a handle on each bit, in order. O(1), as is each step. */
  public IterMut<Mut<Boolean>> iterMut() {
    return rangeMut(Bound.unbounded(), Bound.unbounded());
  }

  /**
   * Returns the bits whose indexes lie between two bounds; there may be none. O(1), as is each
   * step.
   */
  public Iter<Boolean> range(Bound<Integer> lower, Bound<Integer> upper) {
    return Cursors.values(bits, run(lower, upper));
  }

  /** Returns a handle on each bit of a {@link #range}, at its cost. */
  public IterMut<Mut<Boolean>> rangeMut(Bound<Integer> lower, Bound<Integer> upper) {
    return Cursors.valuesMut(bits, run(lower, upper));
  }

  private BitRun run(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    return new BitRun(bits, span.from(), span.to());
  }

  /** Consumes the sequence, and returns its bits. O(1), as is each step. */
  public IntoIter<Boolean> intoIter() {
    return Owned.intoIter(new Bitv(bits.detach()).iter());
  }

  /** Removes all bits at once, and returns them. The sequence keeps its capacity. O(n / 64). */
  public Drain<Boolean> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the bits of a {@link #range} at once, and returns them. O(n / 64). */
  public Drain<Boolean> drain(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    return Owned.drain(new Bitv(bits.splitOff(span.from(), span.to())).iter());
  }

  /** Calls {@code action} with each bit, in order. O(n). */
  @Override
  public void forEach(Consumer<? super Boolean> action) {
    spliterator().forEachRemaining(action);
  }

  /** Returns a sized spliterator over the bits. O(1). */
  @Override
  public Spliterator<Boolean> spliterator() {
    return asList().spliterator();
  }

  /** Returns a stream of the bits, in order. O(1). */
  public Stream<Boolean> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a new array of the bits. O(n). */
  public boolean[] toArray() {
    boolean[] array = new boolean[len()];
    for (int index = 0; index < array.length; index++) {
      array[index] = bits.get(index);
    }
    return array;
  }

  /**
   * Returns a live, writable view that keeps the whole {@link List} contract, and refuses to hold
   * null. O(1).
   */
  public List<Boolean> asList() {
    bits.checkLive();
    return new BitList(this);
  }

  /**
   * Tells whether {@code other} is a sequence of this library with the same bits. O(n / 64) for a
   * Bitv, and otherwise O(n).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitv bitv
        ? len() == bitv.len() && startsWith(bitv)
        : Shape.SEQUENCE.equal(this, other);
  }

  /** Returns the hash that {@link List#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return Shape.sequenceHash(this);
  }

  /** Returns the contents as java.util writes a list of Booleans. O(n). */
  @Override
  public String toString() {
    return Text.ofSet(this, bits);
  }

  private BitSequence live() {
    bits.checkLive();
    return bits;
  }

  /**
   * Writes the sequence.
   *
   * @serialData a version byte, the length as an {@code int}, and a {@code long} for each 64 bits,
   *     whose lowest bit is the first; the last is filled up with zeros
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    NumberForm.write(out, live());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    bits = new BitSequence();
    NumberForm.read(in, bits);
  }
}
