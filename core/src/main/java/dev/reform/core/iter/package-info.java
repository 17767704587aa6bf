/** Lazy iterators, with a separate type for each way of holding a collection. */
@NullMarked
package dev.reform.core.iter;

import org.jspecify.annotations.NullMarked;
