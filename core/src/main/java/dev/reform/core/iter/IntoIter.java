package dev.reform.core.iter;

import org.jspecify.annotations.Nullable;

/**
 * An iterator that consumes: it has taken the collection's storage, in O(1), and lets go of each
 * element as it yields it.
 *
 * <p>All further use of the collection throws {@link IllegalStateException}.
 *
 * @param <T> the type of the elements
 */
public interface IntoIter<T extends @Nullable Object> extends DoubleEnded<T> {}
