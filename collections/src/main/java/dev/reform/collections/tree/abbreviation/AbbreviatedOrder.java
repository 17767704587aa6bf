package dev.reform.collections.tree.abbreviation;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An order of this library's own keys that brings its own abbreviations. */
public interface AbbreviatedOrder<K> extends Comparator<K> {
  /**
   * Returns the abbreviator for keys like {@code sample}, or null if there is none. The sample is
   * the greatest key of a tree's first leaf. Neither this nor the abbreviator runs user code.
   */
  @Nullable Abbreviator abbreviatorFor(@Nullable Object sample);
}
