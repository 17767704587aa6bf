package dev.reform.bench.suite;

import java.util.Arrays;
import java.util.List;

/** One comparison, known by an id such as {@code hash/hit/String/1000}. */
public record Row(Group group, String operation, KeyKind keys, History history, int size) {
  /** The size of a row whose input has its own. */
  public static final int NO_SIZE = -1;

  /** Returns the row with this id, or throws IllegalArgumentException. */
  public static Row parse(String id) {
    String[] parts = id.split("/", -1);
    if (parts.length < 2 || parts.length > 4) {
      throw new IllegalArgumentException(id + " is not GROUP/OPERATION/KEYS/SIZE or a start of it");
    }
    String keysId = parts.length > 2 ? parts[2] : "";
    String keys = keysId.replaceFirst("-.*", "");
    return new Row(
        Ids.find(Group.values(), Group::id, parts[0]),
        parts[1],
        Ids.find(KeyKind.values(), KeyKind::id, keys),
        Ids.find(History.values(), history -> keys + history.suffix(), keysId),
        parts.length > 3 ? Integer.parseInt(parts[3]) : NO_SIZE);
  }

  /**
   * Tells whether an id fits a pattern. Each part of the pattern is {@code *} or a list of
   * alternatives, and those at the end may be left out, as in {@code hash/hit,miss}.
   */
  public static boolean matches(String id, String pattern) {
    String[] parts = id.split("/", -1);
    String[] wanted = pattern.split("/", -1);
    for (int i = 0; i < wanted.length; i++) {
      List<String> choices = Arrays.asList(wanted[i].split(",", -1));
      if (i == parts.length || !(choices.contains("*") || choices.contains(parts[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether this row fits any of the patterns. */
  public boolean matchesAny(List<String> patterns) {
    return patterns.stream().anyMatch(pattern -> matches(id(), pattern));
  }

  /** Returns the id, which {@link #parse} reads. */
  public String id() {
    return group.id()
        + "/"
        + operation
        + (keys == KeyKind.NONE ? "" : "/" + keysId())
        + (size == NO_SIZE ? "" : "/" + size);
  }

  /** Returns the third part of the id. */
  public String keysId() {
    return keys.id() + history.suffix();
  }

  /** Returns this row with at most 1,000 entries, for checks that do not time it. */
  public Row shrunk() {
    return new Row(group, operation, keys, history, Math.min(size, 1_000));
  }

  /** Returns the error for a workload that has no code for this row and contender. */
  public IllegalArgumentException unsupported(Contender contender) {
    return new IllegalArgumentException(contender.id() + " does not take part in " + id());
  }
}
