/** The loops of the unboxed vectors, over the first elements of a bare array. */
@NullMarked
package dev.reform.collections.unboxed.array;

import org.jspecify.annotations.NullMarked;
