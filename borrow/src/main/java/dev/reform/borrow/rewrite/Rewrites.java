package dev.reform.borrow.rewrite;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;

import dev.reform.borrow.read.CharSearch;
import dev.reform.borrow.read.Chars;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Replacements in a range of {@link Chars}. Each gives the new text, or null if nothing changes,
 * and none cuts a surrogate pair in two.
 */
public final class Rewrites {
  private Rewrites() {}

  /**
   * Replaces each {@code target}, from left to right. This is one method on purpose: see the
   * package's description.
   */
  public static @Nullable String replace(
      Object source, int from, int to, CharSequence target, CharSequence replacement) {
    int found = CharSearch.first(source, from, to, target);
    if (found == NOT_FOUND || Chars.contentEquals(target, 0, target.length(), replacement)) {
      return null;
    }
    if (target.isEmpty()) {
      Draft draft = new Draft(to - from + replacement.length());
      for (int i = from; i < to; i++) {
        if (!Chars.splitsPair(source, from, to, i)) {
          draft.append(replacement, 0, replacement.length());
        }
        draft.append(source, i, i + 1);
      }
      draft.append(replacement, 0, replacement.length());
      return draft.finish();
    }
    if (Character.isLowSurrogate(target.charAt(0))
        || Character.isHighSurrogate(target.charAt(target.length() - 1))) {
      // A search by chars would find this target in half of a pair.
      return new Automaton(Map.of(target.toString(), replacement.toString()))
          .rewrite(source, from, to);
    }
    if (source instanceof String text
        && to - from == text.length()
        && target.length() == 1
        && replacement.length() == 1) {
      return text.replace(target.charAt(0), replacement.charAt(0)); // One copy, to a draft's two.
    }
    Draft draft = new Draft(to - from);
    int copied = from;
    while (found != NOT_FOUND) {
      draft.append(source, copied, found);
      draft.append(replacement, 0, replacement.length());
      copied = found + target.length();
      found = CharSearch.first(source, copied, to, target);
    }
    draft.append(source, copied, to);
    return draft.finish();
  }

  /** Replaces each code point for which {@code replacement} gives a text. */
  public static @Nullable String replaceCodePoints(
      Object source, int from, int to, IntFunction<? extends @Nullable CharSequence> replacement) {
    Draft draft = null;
    int copied = from;
    int i = from;
    while (i < to) {
      // Nearly all the time goes here, in a loop simple enough for the JIT to unroll.
      CharSequence substitute = null;
      for (; i < to; i++) {
        char c = Chars.at(source, i);
        substitute = Character.isHighSurrogate(c) ? null : replacement.apply(c);
        if (substitute != null || Character.isHighSurrogate(c)) {
          break;
        }
      }
      if (i == to) {
        break;
      }
      int codePoint = Chars.codePointAt(source, i, to);
      int next = i + Character.charCount(codePoint);
      substitute = substitute != null ? substitute : replacement.apply(codePoint);
      if (substitute != null && !Chars.contentEquals(source, i, next, substitute)) {
        draft = draft != null ? draft : new Draft(to - from);
        draft.append(source, copied, i);
        draft.append(substitute);
        copied = next;
      }
      i = next;
    }
    return finish(draft, source, copied, to);
  }

  /** Replaces each match that {@code matcher} finds in its input, which is the range. */
  public static @Nullable String replaceMatches(
      Object source,
      int from,
      int to,
      Matcher matcher,
      Function<? super MatchResult, ? extends CharSequence> replacement) {
    Draft draft = null;
    int copied = from;
    while (matcher.find()) {
      int start = from + matcher.start();
      int end = from + matcher.end();
      if (Chars.splitsPair(source, from, to, start) || Chars.splitsPair(source, from, to, end)) {
        continue;
      }
      CharSequence substitute = replacement.apply(matcher);
      if (!Chars.contentEquals(source, start, end, substitute)) {
        draft = draft != null ? draft : new Draft(to - from);
        draft.append(source, copied, start);
        draft.append(substitute);
        copied = end;
      }
    }
    return finish(draft, source, copied, to);
  }

  /** Ends a draft, if one was begun, with the rest of the source. */
  private static @Nullable String finish(@Nullable Draft draft, Object source, int copied, int to) {
    if (draft == null) {
      return null;
    }
    draft.append(source, copied, to);
    return draft.finish();
  }
}
