/**
 * Abbreviations of keys, which let a tree search without reading most keys. Not exported. Start at
 * {@link dev.reform.collections.tree.abbreviation.Abbreviator}.
 *
 * <p>The name of this package cannot change: Kryo's CompatibleFieldSerializer stores the full name
 * of {@code Criterion} when it writes an Order.
 */
@NullMarked
package dev.reform.collections.tree.abbreviation;

import org.jspecify.annotations.NullMarked;
