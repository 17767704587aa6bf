package dev.reform.core.iter;

import org.jspecify.annotations.Nullable;

/**
 * An iterator that borrows: the collection stays as it is.
 *
 * <p>After a structural change to the collection, its next step throws {@link
 * java.util.ConcurrentModificationException}.
 *
 * @param <T> the type of the elements
 */
public interface Iter<T extends @Nullable Object> extends DoubleEnded<T> {}
