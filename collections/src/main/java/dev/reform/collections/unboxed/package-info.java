/**
 * Vectors, hash sets and hash maps that hold numbers without boxing them.
 *
 * <ul>
 *   <li>{@code IntVec}, {@code LongVec} and {@code DoubleVec} are growable arrays.
 *   <li>{@code IntSet} and {@code LongSet} are hash sets.
 *   <li>{@code IntMap} and {@code LongMap} map numbers to objects.
 *   <li>{@code IntIntMap} and {@code LongLongMap} map numbers to numbers.
 * </ul>
 *
 * <p>Every number is a valid element, key and value. An absent one is the None of an {@link
 * dev.reform.core.IntOption}, a {@link dev.reform.core.LongOption} or a {@link
 * dev.reform.core.DoubleOption}. Each collection equals, and hashes as, the boxed collection of
 * this library that has the same contents.
 *
 * <p>{@code iter()}, for-each and the java.util views give boxes. The loops that do not box are
 * {@code forEachInt}, {@code forEachLong} and {@code forEachDouble}, a map's {@code forEach}, and
 * {@code stream()} of a vector or set.
 */
@NullMarked
package dev.reform.collections.unboxed;

import org.jspecify.annotations.NullMarked;
