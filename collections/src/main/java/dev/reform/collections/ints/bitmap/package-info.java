/** The engine of BitvSet and VecMap, a bit for each small key: start at BitStore. Not API. */
@NullMarked
package dev.reform.collections.ints.bitmap;

import org.jspecify.annotations.NullMarked;
