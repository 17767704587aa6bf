/** The engine of every hash collection and its drop-ins. Start at {@link Table}. Not exported. */
@NullMarked
package dev.reform.collections.hash.table;

import org.jspecify.annotations.NullMarked;
