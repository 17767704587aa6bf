/**
 * The engine of the sorted maps and sets. Not exported. Start at {@link
 * dev.reform.collections.tree.node.Tree}.
 */
@NullMarked
package dev.reform.collections.tree.node;

import org.jspecify.annotations.NullMarked;
