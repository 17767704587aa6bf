package dev.reform.borrow;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.core.frameworks.NeedsModule;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that is borrowed until someone needs to write to it, and copied only then.
 *
 * <pre>{@code
 * Cow<SliceRef<String>, Vec<String>> path = Cow.borrowed(defaults);
 * if (extra != null) {
 *   path.toMut().push(extra);  // the only copy; defaults stays as it is
 * }
 * search(path.get());
 * }</pre>
 *
 * <p>Let {@code B} be a type that can only read, such as the collections' SliceRef, SetRef or
 * MapRef: then {@link #toMut()} is the only way to write. If {@code B} has writing methods, as List
 * has, they would change the owner's value, so never call them on {@link #get()}. Until the copy is
 * made, the owner's changes show through. For text, use {@link CowStr}.
 *
 * @param <B> the type through which the value is read
 * @param <O> the type of the owned copy
 */
public final class Cow<B extends @Nullable Object, O extends B> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** An O whenever {@link #toOwned} is null. */
  private transient B value;

  /** Makes the copy. Null once the value is owned, so that what it captured can be collected. */
  private transient @Nullable Function<? super B, ? extends O> toOwned;

  private Cow(B value, @Nullable Function<? super B, ? extends O> toOwned) {
    this.value = value;
    this.toOwned = toOwned;
  }

  /** Borrows {@code value}, which {@code toOwned} will copy if need be. O(1). */
  public static <B extends @Nullable Object, O extends B> Cow<B, O> borrowed(
      B value, Function<? super B, ? extends O> toOwned) {
    return new Cow<>(value, Objects.requireNonNull(toOwned, "toOwned"));
  }

  /** Borrows a value that knows how to copy itself, such as a SliceRef. O(1). */
  public static <B extends ToOwned<? extends O>, O extends B> Cow<B, O> borrowed(B value) {
    return new Cow<B, O>(Objects.requireNonNull(value, "value"), view -> view.toOwned());
  }

  /** Takes {@code value} over; it will not be copied. O(1). */
  public static <B extends @Nullable Object, O extends B> Cow<B, O> owned(O value) {
    return new Cow<>(value, null);
  }

  /** Tells whether the value is still someone else's. O(1). */
  @Transient
  public boolean isBorrowed() {
    return toOwned != null;
  }

  /** Tells whether the value is this Cow's own. O(1). */
  @Transient
  public boolean isOwned() {
    return toOwned == null;
  }

  /** Returns the value, to be read. O(1). */
  public B get() {
    return value;
  }

  /**
   * Returns the value, to be written. A borrowed value is first copied and let go, which costs what
   * the copy costs; later calls are O(1). If copying throws, the value stays borrowed.
   */
  @SuppressWarnings("unchecked") // See the invariant on value.
  public O toMut() {
    if (toOwned != null) {
      value = toOwned.apply(value);
      toOwned = null;
    }
    return (O) value;
  }

  /**
   * Hands the value over, as the last use of this Cow. It copies as {@link #toMut()} does, at the
   * same cost, and a Cow that is used again shares the result.
   */
  public O intoOwned() {
    return toMut();
  }

  /**
   * Tells whether {@code other} is a Cow, borrowed or owned, of an equal value. Arrays and char
   * sequences, whose own {@code equals} would tell a copy from its original, are compared by
   * content. Costs that comparison.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Cow<?, ?> cow)) {
      return false;
    }
    if (value instanceof CharSequence text) {
      return cow.value instanceof CharSequence otherText && Str.of(text).contentEquals(otherText);
    }
    return Objects.deepEquals(value, cow.value);
  }

  /** Returns a hash code of the contents, at the cost of hashing the value. */
  @Override
  public int hashCode() {
    if (value instanceof CharSequence text) {
      return Str.of(text).keyHash();
    }
    return isArray()
        ? Arrays.deepHashCode(new @Nullable Object[] {value})
        : Objects.hashCode(value);
  }

  /** Returns the value's text, or an array's elements, at the cost of printing them. */
  @Override
  public String toString() {
    if (!isArray()) {
      return String.valueOf(value);
    }
    String nested = Arrays.deepToString(new @Nullable Object[] {value});
    return nested.substring(1, nested.length() - 1);
  }

  private boolean isArray() {
    return value != null && value.getClass().isArray();
  }

  /**
   * Writes the owned value, which must be serializable. A borrowed Cow writes a copy and stays
   * borrowed. Either is read back owned.
   *
   * @serialData the version (a byte, 1), then the owned value (an Object)
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialText.writeVersion(out);
    out.writeObject(asOwned());
  }

  /**
   * Returns what this Cow would own, and leaves it as it is. reform-kryo calls it by reflection.
   */
  private B asOwned() {
    return toOwned != null ? toOwned.apply(value) : value;
  }

  @Serial
  @SuppressWarnings("unchecked") // As with any generic class, the reader vouches for the type.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialText.readVersion(in);
    value = (B) in.readObject();
  }
}
