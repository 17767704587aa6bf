/** The engine of the unboxed sets and maps. Start at {@link OpenTable}. Not exported. */
@NullMarked
package dev.reform.collections.unboxed.table;

import org.jspecify.annotations.NullMarked;
