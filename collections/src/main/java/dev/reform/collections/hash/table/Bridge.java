package dev.reform.collections.hash.table;

/**
 * How a drop-in reaches into a facade, whose own methods are all public API: the java.util view of
 * a DenseHashMap or DenseHashSet is one of these.
 */
public interface Bridge {
  /** Returns the facade's table. */
  Table<?, ?> table();

  /** Makes the facade one of {@code table}, which is of the same kind as its own. */
  void attach(Table<?, ?> table);
}
