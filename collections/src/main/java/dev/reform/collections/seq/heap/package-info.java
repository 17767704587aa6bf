/** The engine of BinaryHeap and PriorityQueue. Start at HeapOrder. */
@NullMarked
package dev.reform.collections.seq.heap;

import org.jspecify.annotations.NullMarked;
