package dev.reform.collections.tree.abbreviation;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One step of an Order: what it takes from a key, and how it compares that. */
@SuppressWarnings("ClassCanBeRecord") // Kryo 4 cannot fill in a record.
public final class Criterion {
  // The kinds, by the type of the extractor. These numbers are part of Order's serialized form.
  public static final int LONG = 0;
  public static final int INT = 1;
  public static final int DOUBLE = 2;
  public static final int OBJECT = 3;

  /** The key itself, with no extractor. */
  public static final int WHOLE = 4;

  private final int kind;
  private final @Nullable Object extractor;

  /** The order of the objects extracted, or null if that is natural. */
  private final @Nullable Comparator<?> order;

  private final boolean descending;

  /** Creates a criterion whose {@code extractor} is of the type that {@code kind} names. */
  public Criterion(
      int kind, @Nullable Object extractor, @Nullable Comparator<?> order, boolean descending) {
    this.kind = kind;
    this.extractor = kind == WHOLE ? null : Objects.requireNonNull(extractor, "key");
    this.order = order;
    this.descending = descending;
  }

  /** Returns the criteria of {@code comparator}, or null if it is no Order. */
  public static Criterion @Nullable [] allOf(@Nullable Comparator<?> comparator) {
    return Access.engineOf(comparator) instanceof Criterion[] criteria ? criteria : null;
  }

  /** Returns this criterion the other way round. */
  public Criterion reversed() {
    return new Criterion(kind, extractor, order, !descending);
  }

  /** Compares two keys by this criterion alone. */
  public int compare(@Nullable Object left, @Nullable Object right) {
    Object low = descending ? right : left;
    Object high = descending ? left : right;
    if (isNumeric()) {
      return Long.compare(number(low), number(high));
    }
    return order == null
        ? Casts.<Comparable<@Nullable Object>>cast(field(low)).compareTo(field(high))
        : order.compare(cast(field(low)), cast(field(high)));
  }

  boolean isNumeric() {
    return kind < OBJECT;
  }

  @Nullable Abbreviator chooseField(@Nullable Object sample) {
    return Abbreviator.choose(order, field(sample));
  }

  /**
   * Returns the abbreviation of a key by this criterion alone. {@code field} abbreviates what the
   * criterion extracts, and is null if that is a number.
   */
  long abbreviate(@Nullable Object key, @Nullable Abbreviator field) {
    long abbreviation = field == null ? number(key) : field.of(field(key));
    return descending && abbreviation != Abbreviator.NONE ? ~abbreviation : abbreviation;
  }

  private long number(@Nullable Object key) {
    if (kind == LONG) {
      return Casts.<ToLongFunction<@Nullable Object>>cast(extractor).applyAsLong(key);
    } else if (kind == INT) {
      return Casts.<ToIntFunction<@Nullable Object>>cast(extractor).applyAsInt(key);
    }
    return ScalarAbbreviator.ofDouble(
        Casts.<ToDoubleFunction<@Nullable Object>>cast(extractor).applyAsDouble(key));
  }

  private @Nullable Object field(@Nullable Object key) {
    return kind == WHOLE
        ? key
        : Casts.<Function<@Nullable Object, @Nullable Object>>cast(extractor).apply(key);
  }

  /** Writes the kind, the direction, the extractor or null, and the comparator or null. */
  public void write(ObjectOutputStream out) throws IOException {
    out.writeByte(kind);
    out.writeBoolean(descending);
    out.writeObject(extractor);
    out.writeObject(order);
  }

  /** Reads what {@link #write} wrote. */
  public static Criterion read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    int kind = in.readUnsignedByte();
    boolean descending = in.readBoolean();
    Object extractor = in.readObject();
    boolean fits =
        switch (kind) {
          case LONG -> extractor instanceof ToLongFunction<?>;
          case INT -> extractor instanceof ToIntFunction<?>;
          case DOUBLE -> extractor instanceof ToDoubleFunction<?>;
          case OBJECT -> extractor instanceof Function<?, ?>;
          default -> kind == WHOLE;
        };
    if (!fits) {
      throw new InvalidObjectException("An Order's criterion of kind " + kind + " has no function");
    }
    Comparator<?> order = SerialForm.readNullable(in, Comparator.class);
    return new Criterion(kind, extractor, order, descending);
  }
}
