package dev.reform.collections.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;

/** Keeps {@code removeAll} and {@code retainAll} linear when their argument is a long list. */
public final class Membership {
  /** Up to this many scans, or this long a list, scanning is cheaper than hashing. */
  private static final int FEW = 32;

  private Membership() {}

  /**
   * Marks a collection that, like a list or a queue, scans for an equal element. Any other may have
   * its own idea of membership, and so cannot be swapped for a hash set.
   */
  public interface Scanned {}

  /** Returns a collection with the same members that is fit to be searched {@code probes} times. */
  public static Collection<?> searchable(Collection<?> members, int probes) {
    Objects.requireNonNull(members, "members");
    boolean scans =
        members instanceof List<?> || members instanceof Queue<?> || members instanceof Scanned;
    return scans && probes > FEW && members.size() > FEW ? new HashSet<>(members) : members;
  }
}
