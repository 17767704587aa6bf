/** What the engines of the maps and sets of numbers share. Not API. */
@NullMarked
package dev.reform.collections.ints.keys;

import org.jspecify.annotations.NullMarked;
