/** Finds what an edit would change in a text, and builds the changed copy. Not exported. */
@NullMarked
package dev.reform.borrow.rewrite;

import org.jspecify.annotations.NullMarked;
