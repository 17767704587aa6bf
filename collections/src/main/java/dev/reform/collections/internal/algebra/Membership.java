package dev.reform.collections.internal.algebra;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Keeps {@code removeAll} and {@code retainAll} linear when their argument is a long list. */
public final class Membership {
  /** Up to this many scans, or this long a list, scanning is cheaper than hashing. */
  private static final int FEW = 32;

  /**
   * The platform's maps whose values are scanned for an equal one. A wrapper cannot be here, since
   * it may hide a set with an order of its own.
   */
  private static final Set<Class<?>> SCANNED_MAPS =
      Set.of(
          AbstractMap.class,
          HashMap.class,
          LinkedHashMap.class,
          TreeMap.class,
          EnumMap.class,
          WeakHashMap.class,
          ConcurrentHashMap.class,
          ConcurrentSkipListMap.class);

  private Membership() {}

  /**
   * Marks a collection that, like a list or a queue, scans for an equal element. Any other may have
   * its own idea of membership, and so cannot be swapped for a hash set.
   */
  public interface Scanned {}

  /** Returns a collection with the same members that is fit to be searched {@code probes} times. */
  public static Collection<?> searchable(Collection<?> members, int probes) {
    Objects.requireNonNull(members, "members");
    return probes > FEW && scans(members) && members.size() > FEW
        ? new HashSet<>(members)
        : members;
  }

  private static boolean scans(Collection<?> members) {
    return members instanceof List<?>
        || members instanceof Queue<?>
        || members instanceof Scanned
        || (!(members instanceof Set<?>)
            && SCANNED_MAPS.contains(members.getClass().getNestHost()));
  }
}
