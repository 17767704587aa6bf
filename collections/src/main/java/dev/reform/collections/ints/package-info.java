/**
 * Collections of unboxed numbers and bits.
 *
 * <ul>
 *   <li>{@link dev.reform.collections.ints.TrieMap} and {@link dev.reform.collections.ints.TrieSet}
 *       take any {@code long}, and use memory in proportion to the number of keys.
 *   <li>{@link dev.reform.collections.ints.VecMap} and {@link dev.reform.collections.ints.BitvSet}
 *       take small non-negative {@code int}s, and use memory in proportion to the greatest key.
 *   <li>{@link dev.reform.collections.ints.Bitv} is a sequence of bits.
 * </ul>
 */
@NullMarked
package dev.reform.collections.ints;

import org.jspecify.annotations.NullMarked;
