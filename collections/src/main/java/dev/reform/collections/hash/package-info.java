/** Hash maps and sets that keep insertion order, and a cache that keeps order of use. */
@NullMarked
package dev.reform.collections.hash;

import org.jspecify.annotations.NullMarked;
