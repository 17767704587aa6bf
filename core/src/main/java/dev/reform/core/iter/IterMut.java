package dev.reform.core.iter;

/**
 * An iterator that borrows in order to write: it yields a handle on each element.
 *
 * <p>Writing through a handle is no structural change. After one that is, the iterator and all its
 * handles throw {@link java.util.ConcurrentModificationException}.
 *
 * @param <M> the type of the handles: a Mut or a KeyMut
 */
public interface IterMut<M> extends DoubleEnded<M> {}
