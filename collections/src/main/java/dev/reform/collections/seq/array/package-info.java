/**
 * The engine of Vec, Slice and ArrayList, and the base of the ring and the heap. Start at
 * ArrayStore.
 */
@NullMarked
package dev.reform.collections.seq.array;

import org.jspecify.annotations.NullMarked;
