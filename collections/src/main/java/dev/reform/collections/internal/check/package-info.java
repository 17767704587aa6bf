/**
 * The checks of indexes, bounds and capacities, so that one mistake gets one message everywhere.
 */
@NullMarked
package dev.reform.collections.internal.check;

import org.jspecify.annotations.NullMarked;
