package dev.reform.collections.internal.algebra;

import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.core.iter.Items;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * What is known of how another collection finds an element, so that a bulk operation can take a
 * shorter way to the same answer.
 */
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

  /** The platform's classes whose sets, and whose maps' keys, are found by equality or identity. */
  private static final Set<Class<?>> HASHED =
      Set.of(
          HashSet.class,
          LinkedHashSet.class,
          HashMap.class,
          LinkedHashMap.class,
          IdentityHashMap.class,
          ConcurrentHashMap.class,
          Set.of().getClass().getNestHost());

  /** These lie in a higher layer, so they are known by name. A subclass may have another rule. */
  private static final Set<String> HASHED_DROP_INS =
      Set.of(
          "dev.reform.collections.dropin.HashSet", "dev.reform.collections.dropin.LinkedHashSet");

  private static final Class<?> SINGLETON = Collections.singleton(0).getClass();

  /** Classes whose natural order calls two objects the same only if they are equal. */
  private static final Set<Class<?>> ORDERED_AS_EQUAL =
      Set.of(
          String.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          UUID.class,
          Instant.class,
          LocalDate.class);

  private Membership() {}

  /** A set of this library that can say how it finds an element. */
  public interface Known {
    /** Tells whether the set holds nothing but what equals one of its elements. */
    boolean findsByEquals();
  }

  /** Tells whether {@code set} is known to hold nothing but what equals one of its elements. */
  public static boolean findsByEquals(Set<?> set) {
    if (set instanceof SortedSet<?> sorted) {
      Comparator<?> order = sorted.comparator();
      boolean natural =
          order == null
              || Comparator.naturalOrder().equals(order)
              || Comparator.reverseOrder().equals(order);
      return natural && Items.from(sorted).take(1).all(Membership::isOrderedAsEqual);
    }
    if (set instanceof Known known) {
      return known.findsByEquals();
    }
    return set instanceof EnumSet<?>
        || set.getClass() == SINGLETON
        || HASHED.contains(set.getClass().getNestHost())
        || HASHED_DROP_INS.contains(set.getClass().getName());
  }

  private static boolean isOrderedAsEqual(Object element) {
    return element instanceof Enum<?> || ORDERED_AS_EQUAL.contains(element.getClass());
  }

  /**
   * Tells whether any two elements that are the same to {@code other} are known to be the same to
   * {@code set}.
   */
  static boolean isAtLeastAsStrict(Set<?> other, MapStore<?, ?> set) {
    return (other instanceof SortedSet<?> theirs
            && set instanceof SortedStore<?, ?> ours
            && Objects.equals(theirs.comparator(), ours.comparator()))
        || findsByEquals(other);
  }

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
