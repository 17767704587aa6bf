package dev.reform.borrow;

import dev.reform.borrow.rewrite.LowerCase;
import org.jspecify.annotations.Nullable;

/** What {@code asLowerCase} returns. */
final class LowerCaseKeys {
  private LowerCaseKeys() {}

  /** Stands for the lower case of a {@link Str}. */
  static final class OfChars implements OrderedBorrow<String> {
    private final Object source;
    private final int from;
    private final int to;

    OfChars(Object source, int from, int to) {
      this.source = source;
      this.from = from;
      this.to = to;
    }

    @Override
    public String toOwned() {
      return LowerCase.ofChars(source, from, to);
    }

    @Override
    public int keyHash() {
      return LowerCase.hashChars(source, from, to);
    }

    @Override
    public boolean matches(@Nullable String key) {
      return key != null && compareToKey(key) == 0;
    }

    @Override
    public int compareToKey(String key) {
      return LowerCase.compareChars(source, from, to, key);
    }

    @Override
    public String toString() {
      return toOwned();
    }
  }

  /** Stands for the lower case of a {@link Utf8}. */
  static final class OfBytes implements OrderedBorrow<String> {
    private final Object source;
    private final int from;
    private final int to;

    OfBytes(Object source, int from, int to) {
      this.source = source;
      this.from = from;
      this.to = to;
    }

    @Override
    public String toOwned() {
      return LowerCase.ofBytes(source, from, to);
    }

    @Override
    public int keyHash() {
      return LowerCase.hashBytes(source, from, to);
    }

    @Override
    public boolean matches(@Nullable String key) {
      return key != null && compareToKey(key) == 0;
    }

    @Override
    public int compareToKey(String key) {
      return LowerCase.compareBytes(source, from, to, key);
    }

    @Override
    public String toString() {
      return toOwned();
    }
  }
}
