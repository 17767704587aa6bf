/**
 * Sequences and the priority queue.
 *
 * <p>Start with {@link dev.reform.collections.seq.Vec}. Take {@link
 * dev.reform.collections.seq.RingBuf} to push and pop at both ends, {@link
 * dev.reform.collections.seq.DList} to splice or to edit in the middle, and {@link
 * dev.reform.collections.seq.BinaryHeap} to take the greatest element first.
 */
@NullMarked
package dev.reform.collections.seq;

import org.jspecify.annotations.NullMarked;
