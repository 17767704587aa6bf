package dev.reform.borrow;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.read.CharSearch;
import dev.reform.borrow.read.Chars;
import dev.reform.borrow.read.Chars.Blank;
import dev.reform.borrow.read.Numbers;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Items;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A view of chars that someone else owns. It hashes, matches and orders as the String it stands
 * for, so a map with String keys can be searched without building one.
 *
 * <pre>{@code
 * for (Str word : Str.of(text).splitWhitespace()) {
 *   counts.entry(word).andModify(n -> n + 1).orInsert(1);   // a String only for a new word
 * }
 * }</pre>
 *
 * <p>Indexes count chars, and like String's may fall inside a surrogate pair. In the costs below, n
 * is the length of the view and m that of the argument. Only {@link #toOwned} and {@link #toString}
 * return a copy. {@code find} and {@code contains} may copy short-lived pieces of a slice of a
 * String, to use String's vectorised search.
 *
 * <p>The error of a parse that fails has the JDK's message, but no stack trace.
 *
 * <p>A view has fixed bounds and caches nothing. If the owner overwrites the chars, the view shows
 * the new ones; if the owner shortens the source, reading past its end throws {@link
 * IndexOutOfBoundsException}. A view keeps its whole source alive, so store {@code toOwned()}.
 */
public final class Str
    implements CharSequence, OrderedBorrow<String>, Comparable<Str>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  // A char[], or a CharSequence that is not a Str. Only readObject assigns these again.
  transient Object source;
  transient int from;
  transient int to;

  Str(Object source, int from, int to) {
    this.source = source;
    this.from = from;
    this.to = to;
  }

  /** Returns a view of all the chars that {@code text} now has. O(1). */
  public static Str of(CharSequence text) {
    return of(text, 0, text.length());
  }

  /**
   * Returns a view of {@code text} between {@code from}, included, and {@code to}, excluded. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
   */
  public static Str of(CharSequence text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length());
    Object source = text;
    int offset = 0;
    if (text instanceof Str view) {
      source = view.source;
      offset = view.from;
    }
    return new Str(source, offset + from, offset + to);
  }

  /** Returns a view of all of {@code chars}. O(1). */
  public static Str of(char[] chars) {
    return new Str(chars, 0, chars.length);
  }

  /**
   * Returns a view of {@code chars} between {@code from}, included, and {@code to}, excluded. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= chars.length}
   */
  public static Str of(char[] chars, int from, int to) {
    Objects.checkFromToIndex(from, to, chars.length);
    return new Str(chars, from, to);
  }

  /** Returns the number of chars. O(1). */
  public int len() {
    return to - from;
  }

  /** Returns {@link #len()}. O(1). */
  @Override
  public int length() {
    return to - from;
  }

  /** Tells whether there are no chars. O(1). */
  @Override
  public boolean isEmpty() {
    return from == to;
  }

  /** Returns the char at {@code index}, or None if the index is outside the view. O(1). */
  public Option<Character> get(int index) {
    boolean inside = index >= 0 && index < len();
    return Option.when(inside, inside ? Chars.at(source, from + index) : '\0');
  }

  /**
   * Returns the char at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if the index is outside the view
   */
  @Override
  public char charAt(int index) {
    return Chars.at(source, from + Objects.checkIndex(index, len()));
  }

  /** Returns a narrower view, or None unless {@code 0 <= from <= to <= len()}. O(1). */
  public Option<Str> slice(int from, int to) {
    boolean inside = 0 <= from && from <= to && to <= len();
    return Option.when(inside, new Str(source, this.from + from, this.from + to));
  }

  /**
   * Returns a narrower view. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= len()}
   */
  @Override
  public Str subSequence(int from, int to) {
    return of(this, from, to);
  }

  /** Drops chars up to U+0020 from both ends, as {@link String#trim} does. O(chars dropped). */
  public Str trim() {
    return without(Blank.SPACE_OR_CONTROL);
  }

  /**
   * Drops {@linkplain Character#isWhitespace(int) white space} from both ends, as {@link
   * String#strip} does. That leaves the no-break spaces (U+00A0, U+2007, U+202F) and U+0085.
   * O(chars dropped).
   */
  public Str strip() {
    return without(Blank.WHITESPACE);
  }

  /** Drops what {@link #strip} does, from the start alone. O(chars dropped). */
  public Str stripStart() {
    return new Str(source, Chars.skipLeading(source, from, to, Blank.WHITESPACE), to);
  }

  /** Drops what {@link #strip} does, from the end alone. O(chars dropped). */
  public Str stripEnd() {
    return new Str(source, from, Chars.skipTrailing(source, from, to, Blank.WHITESPACE));
  }

  private Str without(Blank blank) {
    int start = Chars.skipLeading(source, from, to, blank);
    return new Str(source, start, Chars.skipTrailing(source, start, to, blank));
  }

  /** Tells whether the view starts with {@code prefix}. O(m). */
  public boolean startsWith(CharSequence prefix) {
    return Chars.startsWith(source, from, to, prefix);
  }

  /** Tells whether the view ends with {@code suffix}. O(m). */
  public boolean endsWith(CharSequence suffix) {
    return Chars.endsWith(source, from, to, suffix);
  }

  /** Returns what follows {@code prefix}, or None if the view does not start with it. O(m). */
  public Option<Str> stripPrefix(CharSequence prefix) {
    return Option.when(startsWith(prefix), new Str(source, from + prefix.length(), to));
  }

  /** Returns what precedes {@code suffix}, or None if the view does not end with it. O(m). */
  public Option<Str> stripSuffix(CharSequence suffix) {
    return Option.when(endsWith(suffix), new Str(source, from, to - suffix.length()));
  }

  /** Tells whether {@code needle} occurs in the view. O(n + m). */
  public boolean contains(CharSequence needle) {
    return CharSearch.firstFar(source, from, to, needle) != NOT_FOUND;
  }

  /**
   * Tells whether {@code codePoint} occurs in the view. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public boolean contains(int codePoint) {
    return CharSearch.firstFar(source, from, to, codePoint) != NOT_FOUND;
  }

  /** Returns the index at which {@code needle} first occurs. O(n + m). */
  public Option<Integer> find(CharSequence needle) {
    return index(CharSearch.firstFar(source, from, to, needle));
  }

  /**
   * Returns the index at which {@code codePoint} first occurs. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Integer> find(int codePoint) {
    return index(CharSearch.firstFar(source, from, to, codePoint));
  }

  /**
   * Returns the first index, not below {@code from}, at which {@code needle} occurs. As in {@link
   * String#indexOf(String, int)}, a {@code from} outside the view counts as the nearer end. O(n +
   * m).
   */
  public Option<Integer> find(CharSequence needle, int from) {
    return index(CharSearch.firstFar(source, startOfSearch(from), to, needle));
  }

  /**
   * Does what {@link #find(CharSequence, int)} does, for a code point. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Integer> find(int codePoint, int from) {
    return index(CharSearch.firstFar(source, startOfSearch(from), to, codePoint));
  }

  /** Returns the index at which {@code needle} last occurs. O(n + m). */
  public Option<Integer> rfind(CharSequence needle) {
    return index(CharSearch.last(source, from, to, needle));
  }

  /**
   * Returns the index at which {@code codePoint} last occurs. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Integer> rfind(int codePoint) {
    return index(CharSearch.last(source, from, to, codePoint));
  }

  private int startOfSearch(int index) {
    return from + Math.max(0, Math.min(index, len()));
  }

  private Option<Integer> index(int found) {
    return Option.ofNullable(found == NOT_FOUND ? null : found - from);
  }

  /** Returns what precedes and what follows the first {@code separator}. O(n + m). */
  public Option<Pair<Str, Str>> splitOnce(CharSequence separator) {
    return around(CharSearch.first(source, from, to, separator), separator.length());
  }

  /**
   * Returns what precedes and what follows the first {@code codePoint}. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Pair<Str, Str>> splitOnce(int codePoint) {
    return around(CharSearch.first(source, from, to, codePoint), Character.charCount(codePoint));
  }

  /** Returns what precedes and what follows the last {@code separator}. O(n + m). */
  public Option<Pair<Str, Str>> rsplitOnce(CharSequence separator) {
    return around(CharSearch.last(source, from, to, separator), separator.length());
  }

  /**
   * Returns what precedes and what follows the last {@code codePoint}. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Pair<Str, Str>> rsplitOnce(int codePoint) {
    return around(CharSearch.last(source, from, to, codePoint), Character.charCount(codePoint));
  }

  private Option<Pair<Str, Str>> around(int found, int width) {
    return Option.when(
        found != NOT_FOUND,
        new Pair<>(new Str(source, from, found), new Str(source, found + width, to)));
  }

  /**
   * Returns the pieces between occurrences of {@code separator}. Unlike {@link String#split}, it
   * takes no regular expression and keeps every empty piece: k separators give k + 1 pieces. Lazy;
   * O(n + m) in all.
   *
   * @throws IllegalArgumentException if the separator is empty
   */
  public Items<Str> split(CharSequence separator) {
    return StrPieces.split(source, from, to, Pieces.separator(separator));
  }

  /**
   * Returns the pieces between occurrences of {@code codePoint}, empty ones too. Lazy; O(n) in all.
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Items<Str> split(int codePoint) {
    return split(Character.toString(codePoint));
  }

  /**
   * As {@link #split(CharSequence)}, but gives at most {@code most} pieces. The last is all the
   * rest, with any separators in it. Lazy; O(n + m) in all.
   *
   * @throws IllegalArgumentException if the separator is empty, or {@code most} is not positive
   */
  public Items<Str> splitn(CharSequence separator, int most) {
    return StrPieces.split(source, from, to, Pieces.separator(separator)).atMost(most, to);
  }

  /**
   * Does what {@link #splitn(CharSequence, int)} does, for a code point. Lazy; O(n) in all.
   *
   * @throws IllegalArgumentException if it is not a code point, or {@code most} is not positive
   */
  public Items<Str> splitn(int codePoint, int most) {
    return splitn(Character.toString(codePoint), most);
  }

  /**
   * Returns the runs of chars that are not {@linkplain Character#isWhitespace(int) white space}.
   * None is empty. Lazy; O(n) in all.
   */
  public Items<Str> splitWhitespace() {
    return StrPieces.words(source, from, to);
  }

  /**
   * Returns the lines without their ends (LF, CR or CR LF), as {@link String#lines} does. Lazy;
   * O(n) in all.
   */
  public Items<Str> lines() {
    return StrPieces.lines(source, from, to);
  }

  /**
   * Reads a decimal number by the rules of {@link Integer#parseInt(String)}. O(n). ASCII digits are
   * read in place.
   */
  public Result<Integer, NumberFormatException> parseInt() {
    return Numbers.parseInt(source, from, to);
  }

  /**
   * Reads a decimal number by the rules of {@link Long#parseLong(String)}. O(n). Up to 18 ASCII
   * digits are read in place.
   */
  public Result<Long, NumberFormatException> parseLong() {
    return Numbers.parseLong(source, from, to);
  }

  /**
   * Accepts and gives exactly what {@link Double#parseDouble} does. O(n). Nearly every decimal
   * number of up to 19 significant digits, with no blanks around it, is read in place.
   */
  public Result<Double, NumberFormatException> parseDouble() {
    return Numbers.parseDouble(source, from, to);
  }

  /**
   * Returns a key that stands for {@code toOwned().toLowerCase(Locale.ROOT)}, to search a map of
   * lower-case keys whatever the case of the text. O(1), and then O(n) for each use. A search
   * builds no String, unless the text holds İ, Σ or a supplementary code point.
   */
  public OrderedBorrow<String> asLowerCase() {
    return new LowerCaseKeys.OfChars(source, from, to);
  }

  /**
   * Returns the chars as a String, which does not keep the source alive. O(n), but a view of a
   * whole String gives that String in O(1).
   */
  @Override
  public String toOwned() {
    return Chars.copy(source, from, to);
  }

  /** Returns the hash code of the String that this stands for. O(n). */
  @Override
  public int keyHash() {
    return Chars.hash(source, from, to);
  }

  /** Tells whether {@code key} has the same chars. O(n). */
  @Override
  public boolean matches(@Nullable String key) {
    return Chars.matches(source, from, to, key);
  }

  /** Compares as {@link String#compareTo} does. O(n). */
  @Override
  public int compareToKey(String key) {
    return Chars.compare(source, from, to, key);
  }

  /** Compares as {@link String#compareTo} does. O(n). */
  @Override
  public int compareTo(Str other) {
    return Chars.compare(source, from, to, other);
  }

  /** Tells whether {@code other}, of whatever class, has the same chars. O(n). */
  public boolean contentEquals(CharSequence other) {
    return Chars.contentEquals(source, from, to, other);
  }

  /** Compares as {@link String#equalsIgnoreCase} does, and so gives false for null. O(n). */
  public boolean equalsIgnoreCase(@Nullable CharSequence other) {
    return other != null && Chars.equalsIgnoreCase(source, from, to, other);
  }

  /** Tells whether {@code other} is a Str with the same chars. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Str view && contentEquals(view);
  }

  /** Returns {@link #keyHash()}. O(n). */
  @Override
  public int hashCode() {
    return keyHash();
  }

  /** Returns {@link #toOwned()}. O(n). */
  @Override
  public String toString() {
    return toOwned();
  }

  /**
   * Writes the chars in view, and nothing else of the source.
   *
   * @serialData the version (a byte, 1), then the chars (a String)
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialText.writeVersion(out);
    out.writeObject(toOwned());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialText.readVersion(in);
    String text = SerialText.readString(in);
    source = text;
    to = text.length();
  }
}
