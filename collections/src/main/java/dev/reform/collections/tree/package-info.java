/**
 * Sorted maps and sets on a counted B+tree: {@link dev.reform.collections.tree.BTreeMap} and {@link
 * dev.reform.collections.tree.BTreeSet}.
 */
@NullMarked
package dev.reform.collections.tree;

import org.jspecify.annotations.NullMarked;
