package dev.reform.collections.tree.abbreviation;

import dev.reform.borrow.CowStr;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Abbreviates Strings, and the borrowed text that stands for them.
 *
 * <p>Chars are packed from the top bit down until the long is full. An ASCII char takes a 0 and
 * seven bits, any other a 1 and sixteen, so the bits order as the chars do and no code starts
 * another.
 */
public final class TextAbbreviator implements Abbreviator {
  static final TextAbbreviator NATURAL = new TextAbbreviator(/* caseless= */ false, ASCENDING);
  static final TextAbbreviator REVERSED = new TextAbbreviator(/* caseless= */ false, DESCENDING);
  static final TextAbbreviator CASELESS = new TextAbbreviator(/* caseless= */ true, ASCENDING);
  static final TextAbbreviator CASELESS_REVERSED =
      new TextAbbreviator(/* caseless= */ true, DESCENDING);

  /**
   * What {@link #fold} makes of all chars from the surrogates up. The caseless order reads pairs as
   * code points, which no char-by-char code can follow, so an abbreviation or a prefix ends here.
   */
  private static final char OPAQUE = Character.MIN_SURROGATE;

  /** Whether the order is {@link String#CASE_INSENSITIVE_ORDER}. */
  private final boolean caseless;

  private final long direction;

  private TextAbbreviator(boolean caseless, long direction) {
    this.caseless = caseless;
    this.direction = direction;
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public long of(@Nullable Object key) {
    return key instanceof String text ? of(text, 0) : NONE;
  }

  /** Returns the abbreviation of what follows the first {@code skip} chars. */
  public long of(String text, int skip) {
    int count = Math.min(Long.BYTES, text.length() - skip);
    long bits = 0;
    int seen = 0;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(skip + i);
      seen |= c;
      bits = (bits << Byte.SIZE) | c;
    }
    bits = seen < 0x80 && !caseless ? bits << (Long.SIZE - Byte.SIZE * count) : pack(text, skip);
    return bits ^ Long.MIN_VALUE ^ direction; // Longs are compared as signed.
  }

  /** Packs any text. The caller has a faster way for ASCII, whose codes are its bytes. */
  private long pack(CharSequence text, int skip) {
    long bits = 0;
    int used = 0;
    for (int i = skip; i < text.length() && used < Long.SIZE; i++) {
      char c = caseless ? fold(text.charAt(i)) : text.charAt(i);
      bits |= code(c) >>> used;
      used += caseless && c == OPAQUE ? Long.SIZE : width(c);
    }
    return bits;
  }

  /** Returns how many leading chars, up to {@code limit}, two keys have in common. */
  public int shared(String a, String b, int limit) {
    int end = Math.min(limit, Math.min(a.length(), b.length()));
    int length = 0;
    while (length < end && isSame(a.charAt(length), b.charAt(length))) {
      length++;
    }
    return length;
  }

  /** Tells whether two keys have their first {@code length} chars in common. */
  public boolean startAlike(String a, String b, int length) {
    return caseless ? shared(a, b, length) == length : a.regionMatches(0, b, 0, length);
  }

  private boolean isSame(char a, char b) {
    return caseless ? fold(a) == fold(b) && fold(a) != OPAQUE : a == b;
  }

  /**
   * Returns the abbreviation in natural order of what follows the first {@code skip} chars of
   * borrowed text. It is {@link #NONE} unless those are the first chars of {@code prefix}, and for
   * a borrow whose chars cannot be read here.
   */
  public static long ofBorrowed(@Nullable Object borrow, String prefix, int skip) {
    if (borrow instanceof Utf8 bytes) {
      return ofBytes(bytes, prefix, skip);
    } else if (!(borrow instanceof Str || borrow instanceof CowStr)) {
      return NONE;
    }
    CharSequence text = (CharSequence) borrow;
    for (int i = 0; i < skip; i++) {
      if (i == text.length() || text.charAt(i) != prefix.charAt(i)) {
        return NONE;
      }
    }
    return NATURAL.pack(text, skip) ^ Long.MIN_VALUE;
  }

  private static long ofBytes(Utf8 bytes, String prefix, int skip) {
    long bits = 0;
    int chars = 0;
    for (int at = 0, used = 0; at < bytes.len() && used < Long.SIZE; chars++) {
      int c = charAt(bytes, at);
      if (c < 0 || (chars < skip && c != prefix.charAt(chars))) {
        return NONE;
      } else if (chars >= skip) {
        bits |= code((char) c) >>> used;
        used += width((char) c);
      }
      at += c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
    }
    return chars < skip ? NONE : bits ^ Long.MIN_VALUE;
  }

  /** Decodes a well-formed sequence of up to three bytes. Anything else gives a negative number. */
  private static int charAt(Utf8 bytes, int at) {
    int lead = byteAt(bytes, at);
    if (lead < 0x80) {
      return lead;
    } else if (lead < 0xE0) {
      return lead < 0xC2 ? -1 : ((lead & 0x1F) << 6) | trailAt(bytes, at + 1);
    }
    int c = ((lead & 0x0F) << 12) | (trailAt(bytes, at + 1) << 6) | trailAt(bytes, at + 2);
    return lead >= 0xF0 || c < 0x800 || Character.isSurrogate((char) c) ? -1 : c;
  }

  private static int trailAt(Utf8 bytes, int at) {
    int trail = byteAt(bytes, at);
    return (trail & 0xC0) == 0x80 ? trail & 0x3F : -1;
  }

  private static int byteAt(Utf8 bytes, int at) {
    return Byte.toUnsignedInt(bytes.get(at).unwrapOr((byte) 0));
  }

  private static char fold(char c) {
    if (c < 0x80) {
      return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }
    return c >= OPAQUE ? OPAQUE : Character.toLowerCase(Character.toUpperCase(c));
  }

  private static long code(char c) {
    return c < 0x80 ? (long) c << 56 : Long.MIN_VALUE | ((long) c << 47);
  }

  private static int width(char c) {
    return c < 0x80 ? 8 : 17;
  }
}
