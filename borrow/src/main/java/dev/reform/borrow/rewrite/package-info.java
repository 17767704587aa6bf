/**
 * Finds what an edit would change in a text, and builds the changed copy. Not exported.
 *
 * <p>The JIT allocates no CowStr for a chain of edits if it inlines each of them, and it inlines an
 * edit only if that was not compiled together with much of the work. It never inlines a method of
 * more than 325 bytes of bytecode, so the two commonest edits each do their work in one such
 * method.
 */
@NullMarked
package dev.reform.borrow.rewrite;

import org.jspecify.annotations.NullMarked;
