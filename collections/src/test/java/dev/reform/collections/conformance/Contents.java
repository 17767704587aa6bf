package dev.reform.collections.conformance;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Ways to give an empty collection its contents. */
final class Contents {
  private Contents() {}

  static <E, C extends Collection<E>> C added(C empty, List<E> elements) {
    empty.addAll(elements);
    return empty;
  }

  static <K, V, M extends Map<K, V>> M put(M empty, List<Map.Entry<K, V>> entries) {
    entries.forEach(entry -> empty.put(entry.getKey(), entry.getValue()));
    return empty;
  }

  /**
   * Adds the elements among others that are then removed. Testlib's collections are tiny, and this
   * leaves them with the holes, collision fallbacks and merged nodes of larger ones.
   */
  static <E, S extends Set<E>> S addedAmongOthers(S empty, Domain<E> domain, List<E> elements) {
    List<E> others = others(domain);
    empty.addAll(others);
    empty.addAll(elements);
    others.forEach(empty::remove);
    return empty;
  }

  /** The same as {@link #addedAmongOthers}, for a map. */
  static <K, M extends Map<K, String>> M putAmongOthers(
      M empty, Domain<K> keys, List<Map.Entry<K, String>> entries) {
    List<K> others = others(keys);
    others.forEach(key -> empty.put(key, "other"));
    put(empty, entries);
    others.forEach(empty::remove);
    return empty;
  }

  private static <T> List<T> others(Domain<T> domain) {
    return IntStream.range(0, 24).mapToObj(n -> domain.get(5 + 7 * n * n)).toList();
  }
}
