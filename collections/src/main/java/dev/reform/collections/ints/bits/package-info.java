/** The engine of Bitv, and the arithmetic on words of bits: start at BitSequence. Not API. */
@NullMarked
package dev.reform.collections.ints.bits;

import org.jspecify.annotations.NullMarked;
