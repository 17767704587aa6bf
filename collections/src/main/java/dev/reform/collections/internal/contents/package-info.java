/** Compares and prints collections by their contents, whatever their classes. */
@NullMarked
package dev.reform.collections.internal.contents;

import org.jspecify.annotations.NullMarked;
