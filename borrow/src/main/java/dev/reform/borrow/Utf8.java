package dev.reform.borrow;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.read.ByteSearch;
import dev.reform.borrow.read.Bytes;
import dev.reform.borrow.read.Chars.Blank;
import dev.reform.borrow.read.Numbers;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Items;
import java.beans.Transient;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A view of UTF-8 bytes that someone else owns. It stands for {@code new String(bytes, UTF_8)}: it
 * hashes, matches and orders as that String does, with U+FFFD for malformed bytes, so a parser can
 * go from a buffer to a map look-up without decoding.
 *
 * <pre>{@code
 * for (Utf8 line : Utf8.of(mappedFile).lines()) {
 *   counts.entry(line.trim()).andModify(n -> n + 1).orInsert(1);
 * }
 * }</pre>
 *
 * <p>Indexes count bytes; an index inside a sequence leaves malformed bytes on both sides. Searches
 * match whole code points, so a lone surrogate is never found. In the costs below, n is the length
 * of the view and m that of the argument.
 *
 * <p>The error of a parse that fails has the JDK's message, but no stack trace.
 *
 * <p>A view has fixed bounds and caches nothing. If the owner overwrites the bytes, the view shows
 * the new ones; a later change to a buffer's position or limit does not affect it. A view keeps its
 * whole source alive, so store {@link #toOwned()}.
 */
public final class Utf8 implements OrderedBorrow<String>, Comparable<Utf8>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  // A byte[], or a ByteBuffer that nobody else can move. Only readObject assigns these again.
  transient Object source;
  transient int from;
  transient int to;

  Utf8(Object source, int from, int to) {
    this.source = source;
    this.from = from;
    this.to = to;
  }

  /** Returns a view of all of {@code bytes}. O(1). */
  public static Utf8 of(byte[] bytes) {
    return new Utf8(bytes, 0, bytes.length);
  }

  /**
   * Returns a view of {@code bytes} between {@code from}, included, and {@code to}, excluded. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= bytes.length}
   */
  public static Utf8 of(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return new Utf8(bytes, from, to);
  }

  /**
   * Returns a view of the bytes between the position and the limit of a heap, direct or mapped
   * buffer. The position is left alone. O(1).
   *
   * <p>A buffer that shows no array is {@linkplain ByteBuffer#duplicate duplicated}, which may
   * allocate. In a hot loop, make one view and {@link #slice} it.
   */
  @SuppressWarnings("ByteBufferBackingArray") // hasArray and arrayOffset are both consulted.
  public static Utf8 of(ByteBuffer buffer) {
    boolean heap = buffer.hasArray();
    Object source = heap ? buffer.array() : buffer.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    int offset = heap ? buffer.arrayOffset() : 0;
    return new Utf8(source, offset + buffer.position(), offset + buffer.limit());
  }

  /** Does what {@link #readLines(InputStream, int)} does, for lines of up to 16 MiB. */
  public static Items<Utf8> readLines(InputStream in) {
    return readLines(in, LineReader.DEFAULT_LIMIT);
  }

  /**
   * Returns the lines of a stream, as {@link #lines} would give them, but without a leading
   * byte-order mark. Lazy; O(n) in all, in the memory of the longest line.
   *
   * <pre>{@code
   * try (InputStream in = Files.newInputStream(file)) {
   *   int errors = Utf8.readLines(in).filter(line -> line.startsWith("ERROR")).count();
   * }
   * }</pre>
   *
   * <p>The stream needs no buffer, and the caller closes it. It is read ahead, but only while no
   * whole line is at hand, so a line from a terminal or a socket is yielded as soon as it ends. A
   * line stays valid after later ones are read. It keeps a block of 8 KiB alive or, if it is long,
   * about twice its own length.
   *
   * <p>The iterator throws {@link UncheckedIOException}, once it has yielded the lines before:
   *
   * <ul>
   *   <li>if the stream throws. No byte is lost, and the next call tries the stream again.
   *   <li>if a line, without its end, has more than {@code maxLineBytes}. The message gives the
   *       number of the line, counted from 1. Every later call throws too.
   *   <li>if the stream starts with the byte-order mark of UTF-16 or UTF-32. Every later call
   *       throws too.
   * </ul>
   *
   * @throws IllegalArgumentException if {@code maxLineBytes} is negative
   */
  public static Items<Utf8> readLines(InputStream in, int maxLineBytes) {
    return new LineReader(in, maxLineBytes);
  }

  /** Returns the number of bytes. O(1). */
  public int len() {
    return to - from;
  }

  /** Tells whether there are no bytes. O(1). */
  @Transient
  public boolean isEmpty() {
    return from == to;
  }

  /** Returns the byte at {@code index}, or None if the index is outside the view. O(1). */
  public Option<Byte> get(int index) {
    boolean inside = index >= 0 && index < len();
    return Option.when(inside, inside ? Bytes.at(source, from + index) : 0);
  }

  /** Returns a narrower view, or None unless {@code 0 <= from <= to <= len()}. O(1). */
  public Option<Utf8> slice(int from, int to) {
    boolean inside = 0 <= from && from <= to && to <= len();
    return Option.when(inside, new Utf8(source, this.from + from, this.from + to));
  }

  /** Drops bytes up to 0x20 from both ends, as {@link String#trim} does. O(bytes dropped). */
  public Utf8 trim() {
    return without(Blank.SPACE_OR_CONTROL);
  }

  /**
   * Drops {@linkplain Character#isWhitespace(int) white space} from both ends, as {@link
   * String#strip} does. That leaves the no-break spaces (U+00A0, U+2007, U+202F) and U+0085.
   * O(bytes dropped).
   */
  public Utf8 strip() {
    return without(Blank.WHITESPACE);
  }

  /** Drops what {@link #strip} does, from the start alone. O(bytes dropped). */
  public Utf8 stripStart() {
    return new Utf8(source, Bytes.skipLeading(source, from, to, Blank.WHITESPACE), to);
  }

  /** Drops what {@link #strip} does, from the end alone. O(bytes dropped). */
  public Utf8 stripEnd() {
    return new Utf8(source, from, Bytes.skipTrailing(source, from, to, Blank.WHITESPACE));
  }

  private Utf8 without(Blank blank) {
    int start = Bytes.skipLeading(source, from, to, blank);
    return new Utf8(source, start, Bytes.skipTrailing(source, start, to, blank));
  }

  /** Tells whether the view starts with {@code prefix}. O(m). */
  public boolean startsWith(CharSequence prefix) {
    return Bytes.afterPrefix(source, from, to, prefix) != NOT_FOUND;
  }

  /** Tells whether the view ends with {@code suffix}. O(m). */
  public boolean endsWith(CharSequence suffix) {
    return Bytes.beforeSuffix(source, from, to, suffix) != NOT_FOUND;
  }

  /** Returns what follows {@code prefix}, or None if the view does not start with it. O(m). */
  public Option<Utf8> stripPrefix(CharSequence prefix) {
    int start = Bytes.afterPrefix(source, from, to, prefix);
    return Option.when(start != NOT_FOUND, new Utf8(source, start, to));
  }

  /** Returns what precedes {@code suffix}, or None if the view does not end with it. O(m). */
  public Option<Utf8> stripSuffix(CharSequence suffix) {
    int end = Bytes.beforeSuffix(source, from, to, suffix);
    return Option.when(end != NOT_FOUND, new Utf8(source, from, end));
  }

  /** Tells whether {@code needle} occurs in the view. O(n + m). */
  public boolean contains(CharSequence needle) {
    return ByteSearch.first(source, from, to, needle) != NOT_FOUND;
  }

  /**
   * Tells whether {@code codePoint} occurs in the view. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public boolean contains(int codePoint) {
    return ByteSearch.first(source, from, to, codePoint) != NOT_FOUND;
  }

  /** Returns the byte index at which {@code needle} first occurs. O(n + m). */
  public Option<Integer> find(CharSequence needle) {
    return index(ByteSearch.first(source, from, to, needle));
  }

  /**
   * Returns the byte index at which {@code codePoint} first occurs. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Integer> find(int codePoint) {
    return index(ByteSearch.first(source, from, to, codePoint));
  }

  /**
   * Returns the first byte index, not below {@code from}, at which {@code needle} occurs. As in
   * {@link String#indexOf(String, int)}, a {@code from} outside the view counts as the nearer end.
   * One inside a sequence counts as the end of that sequence. O(n + m).
   */
  public Option<Integer> find(CharSequence needle, int from) {
    return index(ByteSearch.first(source, startOfSearch(from), to, needle));
  }

  /**
   * Does what {@link #find(CharSequence, int)} does, for a code point. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Integer> find(int codePoint, int from) {
    return index(ByteSearch.first(source, startOfSearch(from), to, codePoint));
  }

  /** Returns the byte index at which {@code needle} last occurs. O(n + m). */
  public Option<Integer> rfind(CharSequence needle) {
    return index(ByteSearch.last(source, from, to, needle));
  }

  /**
   * Returns the byte index at which {@code codePoint} last occurs. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Integer> rfind(int codePoint) {
    return index(ByteSearch.last(source, from, to, codePoint));
  }

  private int startOfSearch(int index) {
    return Bytes.nextBoundary(source, from, to, from + Math.max(0, Math.min(index, len())));
  }

  private Option<Integer> index(int found) {
    return Option.ofNullable(found == NOT_FOUND ? null : found - from);
  }

  /** Returns what precedes and what follows the first {@code separator}. O(n + m). */
  public Option<Pair<Utf8, Utf8>> splitOnce(CharSequence separator) {
    return aroundText(ByteSearch.first(source, from, to, separator), separator);
  }

  /**
   * Returns what precedes and what follows the first {@code codePoint}. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Pair<Utf8, Utf8>> splitOnce(int codePoint) {
    return aroundCodePoint(ByteSearch.first(source, from, to, codePoint));
  }

  /** Returns what precedes and what follows the last {@code separator}. O(n + m). */
  public Option<Pair<Utf8, Utf8>> rsplitOnce(CharSequence separator) {
    return aroundText(ByteSearch.last(source, from, to, separator), separator);
  }

  /**
   * Returns what precedes and what follows the last {@code codePoint}. O(n).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Option<Pair<Utf8, Utf8>> rsplitOnce(int codePoint) {
    return aroundCodePoint(ByteSearch.last(source, from, to, codePoint));
  }

  private Option<Pair<Utf8, Utf8>> aroundText(int found, CharSequence text) {
    return around(found, found == NOT_FOUND ? to : Bytes.afterPrefix(source, found, to, text));
  }

  private Option<Pair<Utf8, Utf8>> aroundCodePoint(int found) {
    return around(found, found == NOT_FOUND ? to : Bytes.afterSequence(source, found, to));
  }

  private Option<Pair<Utf8, Utf8>> around(int found, int after) {
    // JDK 17 removes these objects only if each is made before the one that holds it.
    Utf8 head = new Utf8(source, from, found);
    Utf8 tail = new Utf8(source, after, to);
    Pair<Utf8, Utf8> both = new Pair<>(head, tail);
    return Option.when(found != NOT_FOUND, both);
  }

  /**
   * Returns the pieces between occurrences of {@code separator}. Unlike {@link String#split}, it
   * takes no regular expression and keeps every empty piece: k separators give k + 1 pieces. Lazy;
   * O(n + m) in all.
   *
   * @throws IllegalArgumentException if the separator is empty
   */
  public Items<Utf8> split(CharSequence separator) {
    return Utf8Pieces.split(source, from, to, Pieces.separator(separator));
  }

  /**
   * Returns the pieces between occurrences of {@code codePoint}, empty ones too. Lazy; O(n) in all.
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public Items<Utf8> split(int codePoint) {
    return Utf8Pieces.split(source, from, to, codePoint);
  }

  /**
   * As {@link #split(CharSequence)}, but gives at most {@code most} pieces. The last is all the
   * rest, with any separators in it. Lazy; O(n + m) in all.
   *
   * @throws IllegalArgumentException if the separator is empty, or {@code most} is not positive
   */
  public Items<Utf8> splitn(CharSequence separator, int most) {
    return Utf8Pieces.split(source, from, to, Pieces.separator(separator)).atMost(most, to);
  }

  /**
   * Does what {@link #splitn(CharSequence, int)} does, for a code point. Lazy; O(n) in all.
   *
   * @throws IllegalArgumentException if it is not a code point, or {@code most} is not positive
   */
  public Items<Utf8> splitn(int codePoint, int most) {
    return Utf8Pieces.split(source, from, to, codePoint).atMost(most, to);
  }

  /**
   * Returns the runs of code points that are not {@linkplain Character#isWhitespace(int) white
   * space}. None is empty. Lazy; O(n) in all.
   */
  public Items<Utf8> splitWhitespace() {
    return Utf8Pieces.words(source, from, to);
  }

  /**
   * Returns the lines without their ends (LF, CR or CR LF), as {@link String#lines} does. Lazy;
   * O(n) in all.
   */
  public Items<Utf8> lines() {
    return Utf8Pieces.lines(source, from, to);
  }

  /** Returns the code points, with U+FFFD for malformed bytes. Lazy; O(n) in all. */
  public IntStream codePoints() {
    return Bytes.codePoints(source, from, to);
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
    return new LowerCaseKeys.OfBytes(source, from, to);
  }

  /**
   * Returns this view if it is well-formed UTF-8, or else the index in it at which the first
   * malformed sequence starts. O(n).
   */
  public Result<Utf8, Integer> validate() {
    int found = Bytes.firstMalformed(source, from, to);
    return found == NOT_FOUND ? Result.ok(this) : Result.err(found - from);
  }

  /** Returns a copy of the bytes as they are, well-formed or not. O(n). */
  public byte[] toBytes() {
    return Bytes.copy(source, from, to);
  }

  /**
   * Writes the bytes as they are, well-formed or not, and neither flushes nor closes. O(n).
   *
   * @throws IOException if {@code out} does
   */
  public void writeTo(OutputStream out) throws IOException {
    Bytes.write(source, from, to, Objects.requireNonNull(out, "out"));
  }

  /** Decodes the bytes to a String, which does not keep the source alive. O(n). */
  @Override
  public String toOwned() {
    return Bytes.decode(source, from, to);
  }

  /** Returns the hash code of the String that this stands for. O(n). */
  @Override
  public int keyHash() {
    return Bytes.hash(source, from, to);
  }

  /** Tells whether the bytes decode to {@code key}. O(n). */
  @Override
  public boolean matches(@Nullable String key) {
    return Bytes.matches(source, from, to, key);
  }

  /** Compares in the order of {@link String#compareTo}, which is not that of the bytes. O(n). */
  @Override
  public int compareToKey(String key) {
    return Bytes.compare(source, from, to, key);
  }

  /** Compares in the order of {@link String#compareTo}, which is not that of the bytes. O(n). */
  @Override
  public int compareTo(Utf8 other) {
    return Bytes.compare(source, from, to, other.source, other.from, other.to);
  }

  /** Tells whether the bytes decode to the chars of {@code other}. O(n). */
  public boolean contentEquals(CharSequence other) {
    return Bytes.afterPrefix(source, from, to, other) == to;
  }

  /** Compares as {@link String#equalsIgnoreCase} does, and so gives false for null. O(n). */
  public boolean equalsIgnoreCase(@Nullable CharSequence other) {
    return other != null && Bytes.equalsIgnoreCase(source, from, to, other);
  }

  /** Tells whether {@code other} is a Utf8 that stands for the same String. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Utf8 view && compareTo(view) == 0;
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
   * Writes the bytes in view, malformed ones too, and nothing else of the source.
   *
   * @serialData the version (a byte, 1), the number of bytes (an int), then the bytes
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialText.writeVersion(out);
    SerialText.writeBytes(out, toBytes());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialText.readVersion(in);
    byte[] bytes = SerialText.readBytes(in);
    source = bytes;
    to = bytes.length;
  }
}
