/**
 * Reads text where it lies: decodes, compares, searches and parses a range of a source. Not
 * exported.
 *
 * <p>The loops live here rather than in the views, and take a source and two positions, so that a
 * view is never passed to a method too large to inline, which would force the JIT to allocate it.
 */
@NullMarked
package dev.reform.borrow.read;

import org.jspecify.annotations.NullMarked;
