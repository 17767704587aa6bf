/**
 * Replacements for nine classes of {@code java.util}: change the import, and nothing else.
 *
 * <p>Each class has the constructors, methods, interfaces, null rules and exceptions of its
 * namesake, and stands on one of this library's engines. The first call of {@code backing()} makes
 * the matching collection of the new API over the same storage, so code can move to that API a line
 * at a time. A drop-in is not a subclass of its namesake, and has its own serialized form.
 *
 * <p>A subclass sees the calls that it would see under {@code java.util}: {@code HashSet.addAll}
 * goes through {@code add}, for example, and {@code HashMap.putAll} does not go through {@code
 * put}. The views of a map or a set, however, go straight to the storage and never call the
 * subclass.
 *
 * <p>Unlike the views, the list and the queues never hash the argument of {@code removeAll} or
 * {@code retainAll}: programs keep elements in them that have no working {@code hashCode}.
 *
 * <p>Iterators are fail-fast. As in {@code java.util}, any number of threads may read, or replace
 * the values of keys that are present, and every other write needs a lock. A program that goes
 * without one can damage a collection, but no call hangs.
 *
 * <p>Once the backing collection is consumed by {@code intoIter}, every method that needs the
 * contents throws {@link java.lang.IllegalStateException}, apart from {@code toString}.
 */
@NullMarked
package dev.reform.collections.dropin;

import org.jspecify.annotations.NullMarked;
