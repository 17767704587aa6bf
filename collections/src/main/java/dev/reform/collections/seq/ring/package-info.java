/** The engine of RingBuf and ArrayDeque. Start at RingStore. */
@NullMarked
package dev.reform.collections.seq.ring;

import org.jspecify.annotations.NullMarked;
