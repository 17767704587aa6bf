package dev.reform.borrow;

import dev.reform.borrow.Chars.Blank;
import dev.reform.core.Option;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Text that is borrowed until an edit changes it, and copied only then.
 *
 * <pre>{@code
 * String clean = CowStr.borrowed(input).trim().toLowerCase().replace("\t", " ").intoOwned();
 * // If input was clean already, nothing was copied and clean == input.
 * }</pre>
 *
 * <p>Edits happen in place and return this. One that changes nothing copies nothing, and one that
 * only drops chars from the ends narrows a borrowed view. The source is never written. It is let go
 * at the first copy; until then it is kept alive, and changes to it show as they do in a {@link
 * Str}. An edit that is refused, or whose callback throws, changes nothing.
 *
 * <p>Indexes count chars, and like String's may fall inside a surrogate pair. In the costs below, n
 * is the length of the text and m that of the argument. The first change also pays O(n) for the
 * copy.
 */
public final class CowStr
    implements CharSequence, OrderedBorrow<String>, Appendable, Comparable<CowStr>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /*
   * state          source              the text            buffer
   * borrowed       as a Str's          [from, to)          null
   * owned String   that String         all of it, [0, to)  null
   * owned buffer   the buffer itself   all of it           set, and never replaced
   *
   * toMut hands the buffer out, so its length can change behind our back: read end(), not to.
   */
  private transient Object source;
  private transient int from;
  private transient int to;
  private transient @Nullable StringBuilder buffer;
  private transient boolean owned;

  /** Counts edits, to catch a callback that makes one. */
  private transient int edits;

  private CowStr(Object source, int from, int to, boolean owned) {
    this.source = source;
    this.from = from;
    this.to = to;
    this.owned = owned;
  }

  /** Borrows all the chars that {@code text} now has. O(1). */
  public static CowStr borrowed(CharSequence text) {
    Str view = Str.of(text);
    return new CowStr(view.source, view.from, view.to, false);
  }

  /** Starts as the owner of {@code text}, which is not copied before it is edited. O(1). */
  public static CowStr owned(String text) {
    return new CowStr(text, 0, text.length(), true);
  }

  /** Reads all of {@code bytes} as {@link #fromUtf8Lossy(byte[], int, int)} does. O(n). */
  public static CowStr fromUtf8Lossy(byte[] bytes) {
    return fromUtf8Lossy(bytes, 0, bytes.length);
  }

  /**
   * Reads UTF-8, with U+FFFD for malformed bytes as String has it. ASCII, where a byte is a char,
   * is borrowed; anything else is decoded and owned. O(n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= bytes.length}
   */
  public static CowStr fromUtf8Lossy(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return Bytes.skipAscii(bytes, from, to) == to
        ? new CowStr(new AsciiChars(bytes), from, to, false)
        : owned(Bytes.decode(bytes, from, to));
  }

  /** Tells whether the text is still a view of the source. O(1). */
  public boolean isBorrowed() {
    return !owned;
  }

  /** Tells whether the text no longer depends on a source. O(1). */
  public boolean isOwned() {
    return owned;
  }

  /**
   * Returns the builder that holds the text from now on: always the same one, so edits made through
   * it and through this CowStr see each other. O(n) the first time, then O(1).
   */
  public StringBuilder toMut() {
    return buffer != null ? buffer : adopt(copy(from, to));
  }

  /**
   * Returns the text as a String, which does not keep the source alive. O(n), but an untouched
   * whole String is returned as it is, in O(1). This CowStr is left as it was.
   */
  public String intoOwned() {
    return Chars.copy(source, from, end());
  }

  /** Returns the number of chars. O(1). */
  public int len() {
    return end() - from;
  }

  /** Returns {@link #len()}. O(1). */
  @Override
  public int length() {
    return len();
  }

  /**
   * Returns the char at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if the index is outside the text
   */
  @Override
  public char charAt(int index) {
    return Chars.at(source, from + Objects.checkIndex(index, len()));
  }

  /**
   * Returns a copy of part of the text, which later edits do not affect. O(to - from).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= len()}
   */
  @Override
  public CharSequence subSequence(int from, int to) {
    Objects.checkFromToIndex(from, to, len());
    return Chars.copy(source, this.from + from, this.from + to);
  }

  /**
   * Drops chars up to U+0020 from both ends, as {@link String#trim} does. O(chars dropped) while
   * borrowed, O(n) once owned.
   */
  public CowStr trim() {
    return drop(Blank.SPACE_OR_CONTROL);
  }

  /**
   * Drops Unicode white space from both ends, as {@link String#strip} does. O(chars dropped) while
   * borrowed, O(n) once owned.
   */
  public CowStr strip() {
    return drop(Blank.WHITESPACE);
  }

  private CowStr drop(Blank blank) {
    int start = Chars.skipLeading(source, from, end(), blank);
    return narrow(start, Chars.skipTrailing(source, start, end(), blank));
  }

  /** Drops {@code prefix} if the text starts with it. O(m) while borrowed, O(n) once owned. */
  public CowStr stripPrefix(CharSequence prefix) {
    boolean found = Chars.startsWith(source, from, end(), prefix);
    return found ? narrow(from + prefix.length(), end()) : this;
  }

  /** Drops {@code suffix} if the text ends with it. O(m). */
  public CowStr stripSuffix(CharSequence suffix) {
    boolean found = Chars.endsWith(source, from, end(), suffix);
    return found ? narrow(from, end() - suffix.length()) : this;
  }

  /**
   * Keeps the first {@code len} chars, or all of them if there are fewer. O(1).
   *
   * @throws IllegalArgumentException if {@code len} is negative
   */
  public CowStr truncate(int len) {
    if (len < 0) {
      throw new IllegalArgumentException(
          "len is negative: " + len + " (the length is " + len() + ")");
    }
    return narrow(from, from + Math.min(len, len()));
  }

  /** Removes the last code point and returns it, or None if the text is empty. O(1). */
  public Option<Integer> pop() {
    boolean present = len() > 0;
    int last = 0;
    if (present) {
      last = Chars.lastCodePoint(source, from, end());
      narrow(from, end() - Character.charCount(last));
    }
    return Option.when(present, last);
  }

  /**
   * Replaces each {@code target}, as {@link String#replace(CharSequence, CharSequence)} does.
   * O(n·m) at worst, plus the length of the result.
   */
  public CowStr replace(CharSequence target, CharSequence replacement) {
    Objects.requireNonNull(replacement, "replacement");
    int first = Chars.indexOf(source, from, end(), target);
    if (first == Chars.NOT_FOUND || Chars.contentEquals(target, 0, target.length(), replacement)) {
      return this;
    }
    return become(Rewrites.replace(source, from, end(), first, target, replacement));
  }

  /** Maps to lower case as {@code String.toLowerCase(Locale.ROOT)} does. O(n). */
  public CowStr toLowerCase() {
    return convert(LetterCase.LOWER);
  }

  /** Maps to upper case as {@code String.toUpperCase(Locale.ROOT)} does. O(n). */
  public CowStr toUpperCase() {
    return convert(LetterCase.UPPER);
  }

  private CowStr convert(LetterCase letterCase) {
    int first = letterCase.firstChange(source, from, end());
    if (first < end()) {
      int start = first - from;
      letterCase.convert(edit(), start);
    }
    return this;
  }

  /**
   * Keeps the code points that {@code keep} accepts, asking once about each, in order. O(n).
   *
   * @throws ConcurrentModificationException if {@code keep} edits this text
   */
  public CowStr retain(IntPredicate keep) {
    Objects.requireNonNull(keep, "keep");
    return replaceCodePoints(codePoint -> keep.test(codePoint) ? null : "");
  }

  /**
   * Replaces each code point by the text that {@code replacement} gives for it, and keeps those for
   * which it gives null. It asks once about each, in order. O(n), plus the length of the result.
   *
   * <pre>{@code
   * text.replaceCodePoints(c -> c == ' ' ? "%20" : c == '%' ? "%25" : null);
   * }</pre>
   *
   * @throws ConcurrentModificationException if {@code replacement} edits this text
   */
  public CowStr replaceCodePoints(IntFunction<? extends @Nullable CharSequence> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    int editsBefore = edits;
    int end = end();
    int copied = from;
    StringBuilder result = null;
    for (int i = from; i < end; ) {
      int codePoint = Chars.codePointAt(source, i, end);
      int next = i + Character.charCount(codePoint);
      CharSequence substitute = replacement.apply(codePoint);
      if (edits != editsBefore || end() != end) {
        throw new ConcurrentModificationException("The text was edited by its own callback");
      }
      if (substitute != null && !Chars.contentEquals(source, i, next, substitute)) {
        if (result == null) {
          result = Rewrites.builderFor(len());
        }
        Chars.appendTo(result, source, copied, i);
        result.append(substitute);
        copied = next;
      }
      i = next;
    }
    if (result == null) {
      return this;
    }
    Chars.appendTo(result, source, copied, end);
    return become(result);
  }

  /**
   * Adds a code point at the end. Amortised O(1).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public CowStr push(int codePoint) {
    if (!Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException("Not a code point: " + codePoint);
    }
    edit().appendCodePoint(codePoint);
    return this;
  }

  /** Adds a char at the end. Amortised O(1). */
  @Override
  public CowStr append(char c) {
    return push(c);
  }

  /** Adds {@code text} at the end; null adds "null", as Appendable requires. Amortised O(m). */
  @Override
  public CowStr append(@Nullable CharSequence text) {
    CharSequence added = text == null ? "null" : text;
    return append(added, 0, added.length());
  }

  /**
   * Adds part of {@code text} at the end; null reads as "null". Amortised O(to - from).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= text.length()}
   */
  @Override
  public CowStr append(@Nullable CharSequence text, int from, int to) {
    CharSequence added = text == null ? "null" : text;
    Objects.checkFromToIndex(from, to, added.length());
    if (from < to) {
      edit().append(added, from, to);
    }
    return this;
  }

  /**
   * Inserts {@code text} before the char at {@code index}. O(n + m).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public CowStr insert(int index, CharSequence text) {
    if (index < 0 || index > len()) {
      throw new IndexOutOfBoundsException(
          "Position " + index + " out of bounds for length " + len());
    }
    if (!text.isEmpty()) {
      String chars = text.toString(); // The argument may be a view of the chars about to move.
      edit().insert(index, chars);
    }
    return this;
  }

  /**
   * Inserts {@code c} before the char at {@code index}. O(n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public CowStr insert(int index, char c) {
    return insert(index, String.valueOf(c));
  }

  private int end() {
    return buffer != null ? buffer.length() : to;
  }

  private StringBuilder edit() {
    edits++;
    return toMut();
  }

  private StringBuilder copy(int start, int end) {
    StringBuilder copy = Rewrites.builderFor(end - start);
    Chars.appendTo(copy, source, start, end);
    return copy;
  }

  /** Makes {@code text} the buffer, of which there was none, and lets go of the source. */
  private StringBuilder adopt(StringBuilder text) {
    source = text;
    buffer = text;
    from = 0;
    owned = true;
    edits++;
    return text;
  }

  private CowStr become(StringBuilder text) {
    if (buffer == null) {
      adopt(text);
    } else {
      Rewrites.overwrite(edit(), text);
    }
    return this;
  }

  /** Keeps the range {@code [start, end)} of the source. */
  private CowStr narrow(int start, int end) {
    if (start == from && end == end()) {
      return this;
    }
    edits++;
    if (buffer != null) {
      buffer.setLength(end);
      buffer.delete(0, start);
    } else if (owned) {
      adopt(copy(start, end)); // An owned text must not keep a larger String alive.
    } else {
      from = start;
      to = end;
    }
    return this;
  }

  /** Returns {@link #intoOwned()}. O(n). */
  @Override
  public String toOwned() {
    return intoOwned();
  }

  /** Returns the hash code of the String that this stands for. O(n). */
  @Override
  public int keyHash() {
    return Chars.hash(source, from, end());
  }

  /** Tells whether {@code key} has the same chars. O(n). */
  @Override
  public boolean matches(@Nullable String key) {
    return Chars.matches(source, from, end(), key);
  }

  /** Compares as {@link String#compareTo} does. O(n). */
  @Override
  public int compareToKey(String key) {
    return Chars.compare(source, from, end(), key);
  }

  /** Compares as {@link String#compareTo} does. O(n). */
  @Override
  public int compareTo(CowStr other) {
    return Chars.compare(source, from, end(), other);
  }

  /** Tells whether {@code other}, of whatever class, has the same chars. O(n). */
  public boolean contentEquals(CharSequence other) {
    return Chars.contentEquals(source, from, end(), other);
  }

  /** Tells whether {@code other} is a CowStr, borrowed or owned, with the same chars. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CowStr text && contentEquals(text);
  }

  /** Returns {@link #keyHash()}, which changes with the text. O(n). */
  @Override
  public int hashCode() {
    return keyHash();
  }

  /** Returns {@link #intoOwned()}. O(n). */
  @Override
  public String toString() {
    return intoOwned();
  }

  /**
   * Writes the text, and nothing else of the source. It is read back owned.
   *
   * @serialData the version (a byte, 1), then the text (a String)
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeObject(intoOwned());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    String text = SerialForm.readString(in);
    source = text;
    to = text.length();
    owned = true;
  }
}
