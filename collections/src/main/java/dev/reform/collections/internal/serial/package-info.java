/**
 * The stream that the collections share in Java's serialization, and the copying of engines for
 * Kryo.
 */
@NullMarked
package dev.reform.collections.internal.serial;

import org.jspecify.annotations.NullMarked;
