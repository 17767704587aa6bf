/**
 * Abbreviations of keys, which spare a tree most visits to them. Not exported. Start at {@link
 * dev.reform.collections.tree.mark.Abbreviation}.
 */
@NullMarked
package dev.reform.collections.tree.mark;

import org.jspecify.annotations.NullMarked;
