/** Keys and text that stand for a value without copying it. */
@NullMarked
package dev.reform.borrow;

import org.jspecify.annotations.NullMarked;
