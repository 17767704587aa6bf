package dev.reform.core.iter;

import org.jspecify.annotations.Nullable;

/**
 * An iterator over elements that have already been removed, whether or not it is read.
 *
 * <p>The collection stays usable and keeps its capacity, and changing it does not disturb the
 * drain.
 *
 * @param <T> the type of the elements
 */
public interface Drain<T extends @Nullable Object> extends DoubleEnded<T> {}
