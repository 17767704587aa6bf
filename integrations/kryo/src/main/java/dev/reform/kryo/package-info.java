/** Kryo support: see {@link dev.reform.kryo.ReformKryo}. */
@NullMarked
package dev.reform.kryo;

import org.jspecify.annotations.NullMarked;
