package dev.reform.borrow.read;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * The error of a parse. It records no stack trace, and has no message until one is asked for. Then
 * it lets the JDK's parser fail on the same text, so the wording is that of the running JDK.
 *
 * <p>Only a subclass can go without a stack trace. It prints, and is serialized, as a plain
 * NumberFormatException.
 */
@SuppressWarnings("OverrideThrowableToString")
final class NotANumber extends NumberFormatException {
  @Serial private static final long serialVersionUID = 1L;

  enum Parser {
    INT,
    LONG,
    DOUBLE;

    Number parse(String text) {
      return switch (this) {
        case INT -> Integer.valueOf(text);
        case LONG -> Long.valueOf(text);
        case DOUBLE -> Double.valueOf(text);
      };
    }
  }

  // Plain data, so that a framework that copies fields keeps the message.
  private final String text;
  private final Parser parser;

  NotANumber(String text, Parser parser) {
    this.text = text;
    this.parser = parser;
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It touches no state.
  public Throwable fillInStackTrace() {
    return this;
  }

  @Override
  public @Nullable String getMessage() {
    return original().getMessage();
  }

  @Override
  public String toString() {
    return original().toString();
  }

  private NumberFormatException original() {
    try {
      throw new AssertionError("\"" + text + "\" was refused, but is " + parser.parse(text));
    } catch (NumberFormatException original) {
      return original;
    }
  }

  @Serial
  private Object writeReplace() {
    NumberFormatException plain = original();
    plain.setStackTrace(getStackTrace());
    return plain;
  }
}
