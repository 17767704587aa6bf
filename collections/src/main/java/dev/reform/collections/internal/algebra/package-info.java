/** Unions, intersections and differences, for every set. */
@NullMarked
package dev.reform.collections.internal.algebra;

import org.jspecify.annotations.NullMarked;
