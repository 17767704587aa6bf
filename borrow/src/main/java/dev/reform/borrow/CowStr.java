package dev.reform.borrow;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.read.AsciiChars;
import dev.reform.borrow.read.Bytes;
import dev.reform.borrow.read.Chars;
import dev.reform.borrow.read.Chars.Blank;
import dev.reform.borrow.rewrite.LetterCase;
import dev.reform.borrow.rewrite.Rewrites;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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
 * <p>Indexes count chars, but no edit cuts a surrogate pair in two. In the costs below, n is the
 * length of the text and m that of the argument. An edit that adds to borrowed text also pays O(n)
 * for the copy. Owned text that shrinks to a fraction of its room gives the room back.
 */
public final class CowStr
    implements CharSequence, OrderedBorrow<String>, Appendable, Comparable<CowStr>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** Room for a few more chars, so that a first small addition does not copy the text again. */
  private static final int SPARE = 16;

  /**
   * Owned text is moved once it fills less than a quarter of its room, which a builder that has
   * just doubled does not, so the moves are amortised. Small change is not worth a move.
   */
  private static final int MOST_ROOM_PER_CHAR = 4;

  private static final int NEGLIGIBLE_ROOM = 64;

  /** Whose the source is, and so what may be done to it. */
  private enum State {
    /** Someone else's, as a Str's is. */
    BORROWED,
    /** A String of our own. */
    STRING,
    /** A StringBuilder that nobody else has seen, unless it is shared with a copy. */
    BUILDER,
    /** A StringBuilder that a Str may be reading: it can grow, but its chars must stay. */
    VIEWED,
    /**
     * The StringBuilder that toMut handed out. It is the text, all of it, and is never replaced.
     */
    LENT
  }

  // The text is [from, end()) of the source. A lent builder changes behind our back: ignore `to`.
  private transient Object source;
  private transient int from;
  private transient int to;
  private transient State state;

  /**
   * Whether a copy has the same builder, which then must not even grow: another thread may be
   * reading the copy. This is no State, so that a racing {@link #asStr} cannot undo it.
   */
  private transient boolean shared;

  /** Counts edits, to catch a callback that makes one. */
  private transient int edits;

  private CowStr(Object source, int from, int to, State state) {
    this.source = source;
    this.from = from;
    this.to = to;
    this.state = state;
  }

  /** Borrows all the chars that {@code text} now has. O(1). */
  public static CowStr borrowed(CharSequence text) {
    Str view = Str.of(text);
    return new CowStr(view.source, view.from, view.to, State.BORROWED);
  }

  /** Starts as the owner of {@code text}, which is not copied before it is edited. O(1). */
  public static CowStr owned(String text) {
    return new CowStr(text, 0, text.length(), State.STRING);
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
    return fromUtf8Lossy(Utf8.of(bytes, from, to));
  }

  /** Reads the bytes in view as {@link #fromUtf8Lossy(byte[], int, int)} does. O(n). */
  public static CowStr fromUtf8Lossy(Utf8 bytes) {
    return Bytes.skipAscii(bytes.source, bytes.from, bytes.to) == bytes.to
        ? new CowStr(new AsciiChars(bytes.source), bytes.from, bytes.to, State.BORROWED)
        : owned(bytes.toOwned());
  }

  /**
   * Returns a CowStr with the same text, borrowed if this one is. Neither sees the other's edits,
   * and each may be used by its own thread. O(1): the two share their text, and each pays O(n) when
   * it first adds to it. After {@link #toMut}, whose builder may change at any time, this is O(n).
   */
  public CowStr copy() {
    if (state == State.LENT) {
      return owned(intoOwned());
    }
    CowStr copy = new CowStr(source, from, to, state);
    if (state == State.BUILDER || state == State.VIEWED) {
      shared = true;
      copy.shared = true;
    }
    return copy;
  }

  /** Tells whether the text is still a view of the source. O(1). */
  @Transient
  public boolean isBorrowed() {
    return state == State.BORROWED;
  }

  /** Tells whether the text no longer depends on a source. O(1). */
  @Transient
  public boolean isOwned() {
    return state != State.BORROWED;
  }

  /**
   * Returns the builder that holds the text from now on: always the same one, so edits made through
   * it and through this CowStr see each other. O(n) the first time, then O(1).
   *
   * <p>Since the builder must hold just the text, from now on {@link #asStr} and {@link #copy} cost
   * O(n), and an edit that drops chars from the front does too. For appending, this CowStr serves
   * as well.
   */
  public StringBuilder toMut() {
    if (state != State.LENT) {
      if (state != State.BUILDER || shared || from > 0) {
        moveToBuilder();
      }
      builder().setLength(to);
      state = State.LENT;
      edits++;
    }
    return builder();
  }

  /**
   * Returns a view of the text as it is now, to search, cut up or parse. Later edits of this CowStr
   * do not show in it. O(1) and no copy, unless {@link #toMut} was called: then O(n).
   */
  public Str asStr() {
    if (state == State.BUILDER) {
      state = State.VIEWED;
    }
    int end = end();
    return new Str(state == State.LENT ? source.toString() : source, from, end);
  }

  /**
   * Returns the text as a String, which does not keep the source alive. O(n), but an untouched
   * whole String, or the one that the last replacement made, is returned as it is, in O(1). This
   * CowStr is left as it was.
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

  /** Drops chars up to U+0020 from both ends, as {@link String#trim} does. O(chars dropped). */
  public CowStr trim() {
    return drop(Blank.SPACE_OR_CONTROL);
  }

  /**
   * Drops {@linkplain Character#isWhitespace(int) white space} from both ends, as {@link
   * String#strip} does. That leaves the no-break spaces (U+00A0, U+2007, U+202F) and U+0085.
   * O(chars dropped).
   */
  public CowStr strip() {
    return drop(Blank.WHITESPACE);
  }

  private CowStr drop(Blank blank) {
    int start = Chars.skipLeading(source, from, end(), blank);
    return narrow(start, Chars.skipTrailing(source, start, end(), blank));
  }

  /** Drops {@code prefix} if the text starts with it, in whole code points. Amortised O(m). */
  public CowStr stripPrefix(CharSequence prefix) {
    int start = from + prefix.length();
    boolean found = Chars.startsWith(source, from, end(), prefix) && !splitsPair(start);
    return found ? narrow(start, end()) : this;
  }

  /** Drops {@code suffix} if the text ends with it, in whole code points. Amortised O(m). */
  public CowStr stripSuffix(CharSequence suffix) {
    int end = end() - suffix.length();
    boolean found = Chars.endsWith(source, from, end(), suffix) && !splitsPair(end);
    return found ? narrow(from, end) : this;
  }

  /**
   * Keeps the first {@code len} chars: all of them if there are fewer, and one less if the last
   * would be half of a surrogate pair. Amortised O(1).
   *
   * @throws IllegalArgumentException if {@code len} is negative
   */
  public CowStr truncate(int len) {
    if (len < 0) {
      throw new IllegalArgumentException(
          "len is negative: " + len + " (the length is " + len() + ")");
    }
    return narrow(from, boundary(Math.min(len, len())));
  }

  /** Removes the last code point and returns it, or None if the text is empty. Amortised O(1). */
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
   * Replaces each {@code target}, as {@link String#replace(CharSequence, CharSequence)} does, but
   * never inside a surrogate pair. O(n + m), plus the length of the result.
   */
  public CowStr replace(CharSequence target, CharSequence replacement) {
    Objects.requireNonNull(replacement, "replacement");
    return become(Rewrites.replace(source, from, end(), target, replacement));
  }

  /** Replaces as {@link Replacer#apply} does. O(n), plus the length of the result. */
  public CowStr replace(Replacer replacer) {
    return become(replacer.rewrite(source, from, end()));
  }

  /**
   * Replaces each match of {@code pattern} by the text that {@code replacement} gives for it. That
   * text is literal: {@code $} and backslash mean nothing. The pattern sees only this text, and a
   * match that starts or ends inside a surrogate pair is passed over. Costs what the pattern does,
   * plus the length of the result.
   *
   * <pre>{@code
   * text.replaceAll(Pattern.compile("[0-9]{12}([0-9]{4})"), card -> "****" + card.group(1));
   * }</pre>
   *
   * <p>As with {@code Matcher.replaceAll}, a MatchResult holds only during the call that gets it.
   *
   * @throws ConcurrentModificationException if {@code replacement} edits this text
   */
  public CowStr replaceAll(
      Pattern pattern, Function<? super MatchResult, ? extends CharSequence> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    Str text = asStr();
    int editsBefore = edits;
    String changed =
        Rewrites.replaceMatches(
            text.source, text.from, text.to, pattern.matcher(text), replacement);
    checkUntouched(editsBefore, text);
    return become(changed);
  }

  /** Maps to lower case as {@code String.toLowerCase(Locale.ROOT)} does. O(n). */
  public CowStr toLowerCase() {
    return become(LetterCase.LOWER.convert(source, from, end()));
  }

  /** Maps to upper case as {@code String.toUpperCase(Locale.ROOT)} does. O(n). */
  public CowStr toUpperCase() {
    return become(LetterCase.UPPER.convert(source, from, end()));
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
    Str text = asStr();
    int editsBefore = edits;
    String changed = Rewrites.replaceCodePoints(text.source, text.from, text.to, replacement);
    checkUntouched(editsBefore, text);
    return become(changed);
  }

  /** An edit made through a lent builder is not counted, so its contents are compared. */
  private void checkUntouched(int editsBefore, Str textBefore) {
    if (edits != editsBefore || (state == State.LENT && !textBefore.contentEquals(builder()))) {
      throw new ConcurrentModificationException("The text was edited by its own callback");
    }
  }

  /**
   * Adds a code point at the end. Amortised O(1).
   *
   * @throws IllegalArgumentException if it is not a code point
   */
  public CowStr push(int codePoint) {
    Chars.checkCodePoint(codePoint);
    to = appendable().appendCodePoint(codePoint).length();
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
      this.to = appendable().append(added, from, to).length();
    }
    return this;
  }

  /**
   * Inserts {@code text} before the code point that holds the char at {@code index}. O(n + m).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public CowStr insert(int index, CharSequence text) {
    if (index < 0 || index > len()) {
      throw new IndexOutOfBoundsException(
          "Position " + index + " out of bounds for length " + len());
    }
    return replaceRange(index, index, text);
  }

  /**
   * Inserts {@code c} before the code point that holds the char at {@code index}. O(n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public CowStr insert(int index, char c) {
    return insert(index, String.valueOf(c));
  }

  /**
   * Puts {@code text} in place of the chars between {@code from}, included, and {@code to},
   * excluded. An index inside a surrogate pair counts as the start of the pair, as it does for
   * {@code insert} and {@link #truncate}. O(n + m).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= len()}
   */
  public CowStr replaceRange(int from, int to, CharSequence text) {
    Objects.checkFromToIndex(from, to, len());
    int start = boundary(from);
    int end = boundary(to);
    if (Chars.contentEquals(source, start, end, text)) {
      return this;
    } else if (text.isEmpty() && start == this.from) {
      return narrow(end, end());
    } else if (text.isEmpty() && end == end()) {
      return narrow(this.from, start);
    }
    // The argument may be a view of the chars about to move.
    return splice(start - this.from, end - start, text.toString());
  }

  /** Puts {@code chars} in place of the {@code count} chars at {@code index}. */
  private CowStr splice(int index, int count, String chars) {
    if (state == State.VIEWED && index < len()) {
      moveToBuilder();
    }
    StringBuilder builder = appendable();
    to = builder.replace(from + index, from + index + count, chars).length();
    if (chars.length() < count) {
      giveRoomBack();
    }
    return this;
  }

  private int end() {
    return state == State.LENT ? builder().length() : to;
  }

  private StringBuilder builder() {
    return (StringBuilder) source;
  }

  private boolean splitsPair(int position) {
    return Chars.splitsPair(source, from, end(), position);
  }

  /** Returns the position in the source of the code point that holds the char at {@code index}. */
  private int boundary(int index) {
    return splitsPair(from + index) ? from + index - 1 : from + index;
  }

  /** Counts an edit, and returns a builder that ends with the text. The caller updates `to`. */
  private StringBuilder appendable() {
    edits++;
    if (shared) {
      moveToBuilder();
    } else if (state == State.BUILDER) {
      builder().setLength(to);
    } else if (state != State.LENT && (state != State.VIEWED || to < builder().length())) {
      moveToBuilder();
    }
    return builder();
  }

  /** Copies the text to a new builder, and lets go of the source. */
  @SuppressWarnings("UnnecessaryStringBuilder") // It is kept as one.
  private void moveToBuilder() {
    int len = len();
    source = new StringBuilder(Math.max(len, len + SPARE)).append(intoOwned());
    from = 0;
    to = len;
    state = State.BUILDER;
    shared = false;
  }

  /** Takes over the result of an edit, which is null if it changed nothing. */
  private CowStr become(@Nullable String text) {
    if (text == null) {
      return this;
    }
    edits++;
    if (state == State.LENT) {
      builder().replace(0, end(), text);
      giveRoomBack();
    } else {
      own(text);
    }
    return this;
  }

  private void own(String text) {
    source = text;
    from = 0;
    to = text.length();
    state = State.STRING;
    shared = false;
  }

  /** Keeps the range {@code [start, end)} of the source. */
  private CowStr narrow(int start, int end) {
    if (start == from && end == end()) {
      return this;
    }
    edits++;
    if (state == State.LENT) {
      builder().setLength(end);
      builder().delete(0, start);
    } else {
      from = start;
      to = end;
    }
    if (state != State.BORROWED) {
      giveRoomBack();
    }
    return this;
  }

  private void giveRoomBack() {
    int room = source instanceof String string ? string.length() : builder().capacity();
    if ((room - NEGLIGIBLE_ROOM) / MOST_ROOM_PER_CHAR <= len()) {
      return;
    }
    if (state == State.LENT) {
      builder().trimToSize();
    } else {
      own(intoOwned());
    }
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
    SerialText.writeVersion(out);
    out.writeObject(intoOwned());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialText.readVersion(in);
    own(SerialText.readString(in));
  }
}
