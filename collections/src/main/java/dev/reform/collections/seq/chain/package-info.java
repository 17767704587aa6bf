/** The engine of DList. Start at Chain. */
@NullMarked
package dev.reform.collections.seq.chain;

import org.jspecify.annotations.NullMarked;
