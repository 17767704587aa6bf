/**
 * Replacements for nine classes of {@code java.util}: change the import, and nothing else.
 *
 * <p>Each class has the constructors, methods, interfaces, null rules and exceptions of its
 * namesake, and keeps its contents in one of this library's collections. {@code backing()} gives
 * that collection, live, so code can move to the new API a line at a time.
 *
 * <p>A subclass sees the calls that it would see under {@code java.util}: {@code HashSet.addAll}
 * goes through {@code add}, for example, and {@code HashMap.putAll} does not go through {@code
 * put}. The views of a map or a set, however, work on the backing collection and never call the
 * subclass.
 *
 * <p>Unlike the views, the list and the queues never hash the argument of {@code removeAll} or
 * {@code retainAll}: programs keep elements in them that have no working {@code hashCode}.
 *
 * <p>Iterators are fail-fast. No class is thread-safe for writing; any number of threads may read.
 * Once the backing collection is consumed by {@code intoIter}, every method that needs the contents
 * throws {@link java.lang.IllegalStateException}, apart from {@code toString}.
 */
@NullMarked
package dev.reform.collections.dropin;

import org.jspecify.annotations.NullMarked;
