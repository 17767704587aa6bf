package dev.reform.borrow;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.rewrite.Automaton;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Replaces several targets in one pass, and copies only a text that holds one. It is immutable and
 * thread-safe: build it once, and apply it everywhere.
 *
 * <pre>{@code
 * static final Replacer PATH = Replacer.of("%", "%25", " ", "%20", "?", "%3F");
 *
 * PATH.apply("5% off");                 // "5%25%20off"
 * PATH.inverse().apply("5%25%20off");   // "5% off"
 * }</pre>
 *
 * <p>The text is read from left to right. Of the targets that start at one place the longest wins,
 * and what was put in is never read again, so the order of the pairs does not matter. Targets match
 * whole code points, never half of a surrogate pair.
 *
 * <p>In the costs below, m is the length of all the pairs, and k their number. A deserialized
 * Replacer pays the cost of {@link #of} at its first use.
 */
public final class Replacer implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  // Final, so that any thread may use a Replacer however it came by it.
  private final transient Map<String, String> pairs;

  /**
   * Null in a deserialized Replacer until its first use: a short stream can hold many Replacers
   * that share one long target. Threads may race to build it, since its fields are final.
   */
  private transient @Nullable Automaton automaton;

  /** Carries what {@link #readObject} built to {@link #readResolve}. */
  private transient @Nullable Replacer read;

  private Replacer(Map<String, String> pairs) {
    this(pairs, new Automaton(pairs));
  }

  private Replacer(Map<String, String> pairs, @Nullable Automaton automaton) {
    this.pairs = pairs;
    this.automaton = automaton;
  }

  /**
   * Returns a Replacer for a target, its replacement, the next target, and so on. O(m + k log k).
   *
   * @throws IllegalArgumentException if their number is odd, or a target is empty or repeated
   */
  public static Replacer of(String... pairs) {
    if (pairs.length % 2 != 0) {
      throw new IllegalArgumentException(
          "An odd number of arguments, " + pairs.length + ": the last target has no replacement");
    }
    Map<String, String> checked = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      add(checked, pairs[i], pairs[i + 1]);
    }
    return new Replacer(checked);
  }

  /**
   * Returns a Replacer for a map from targets to their replacements, which is not kept. O(m + k log
   * k).
   *
   * @throws IllegalArgumentException if a target is empty or repeated
   */
  public static Replacer from(Map<String, String> pairs) {
    Map<String, String> checked = new LinkedHashMap<>();
    pairs.forEach((target, replacement) -> add(checked, target, replacement));
    return new Replacer(checked);
  }

  private static void add(Map<String, String> pairs, String target, String replacement) {
    Objects.requireNonNull(target, "target");
    Objects.requireNonNull(replacement, "replacement");
    if (target.isEmpty()) {
      throw new IllegalArgumentException("The target for \"" + replacement + "\" is empty");
    }
    if (pairs.put(target, replacement) != null) {
      throw new IllegalArgumentException("The target \"" + target + "\" is repeated");
    }
  }

  /**
   * Returns {@code text} with its targets replaced. A String that needs no change is returned
   * itself, and nothing is allocated. Linear in the text and the result, whatever the targets.
   */
  public String apply(CharSequence text) {
    String changed =
        text instanceof Str view
            ? rewrite(view.source, view.from, view.to)
            : rewrite(text, 0, text.length());
    return changed != null ? changed : text.toString();
  }

  /**
   * Appends {@code text}, with its targets replaced, to {@code out}, which may be the text itself.
   * Builds no String, though some Appendables, such as PrintStream, build their own. Costs as
   * {@link #apply} does.
   *
   * @throws IOException if {@code out} does, in which case it may hold a part of the result
   */
  public void applyTo(CharSequence text, Appendable out) throws IOException {
    Objects.requireNonNull(out, "out");
    if (text instanceof Str view) {
      automaton().rewriteTo(out, view.source, view.from, view.to);
    } else {
      automaton().rewriteTo(out, text, 0, text.length());
    }
  }

  /**
   * Does what {@link #applyTo(CharSequence, Appendable)} does, without a checked exception. If the
   * builder has room, text that needs no change costs no allocation.
   */
  public void applyTo(CharSequence text, StringBuilder out) {
    try {
      applyTo(text, (Appendable) out);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
  }

  @Nullable String rewrite(Object source, int from, int to) {
    return automaton().rewrite(source, from, to);
  }

  private Automaton automaton() {
    Automaton built = automaton;
    if (built == null) {
      built = new Automaton(pairs);
      automaton = built;
    }
    return built;
  }

  /**
   * Returns a new Replacer with each pair turned round, at the cost of {@link #of}. It undoes this
   * one if no replacement can arise from other text, as when the escape character is a target too.
   *
   * @throws IllegalStateException if two targets share a replacement, or a replacement is empty
   */
  public Replacer inverse() {
    Map<String, String> turned = new LinkedHashMap<>();
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      String target = pair.getKey();
      String replacement = pair.getValue();
      if (replacement.isEmpty()) {
        throw new IllegalStateException("The replacement of \"" + target + "\" is empty");
      }
      String other = turned.put(replacement, target);
      if (other != null) {
        throw new IllegalStateException(
            "\"%s\" and \"%s\" share the replacement \"%s\"".formatted(other, target, replacement));
      }
    }
    return new Replacer(turned);
  }

  /** Tells whether {@code other} is a Replacer with the same pairs, in any order. O(k). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Replacer replacer && pairs.equals(replacer.pairs);
  }

  /** Returns a hash code of the pairs. O(k). */
  @Override
  public int hashCode() {
    return pairs.hashCode();
  }

  /** Returns the pairs, in the order given, as a map prints them. O(k). */
  @Override
  public String toString() {
    return pairs.toString();
  }

  /**
   * Writes the pairs.
   *
   * @serialData the version (a byte, 1), the number of pairs (an int), then each target and its
   *     replacement (Strings)
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialText.writeVersion(out);
    out.writeInt(pairs.size());
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      out.writeObject(pair.getKey());
      out.writeObject(pair.getValue());
    }
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialText.readVersion(in);
    Map<String, String> checked = new LinkedHashMap<>();
    try {
      for (int left = SerialText.readLength(in, int[].class); left > 0; left--) {
        add(checked, SerialText.readString(in), SerialText.readString(in));
      }
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException(e.getMessage());
    }
    read = new Replacer(checked, null);
  }

  @Serial
  private Object readResolve() {
    return Objects.requireNonNull(read);
  }
}
