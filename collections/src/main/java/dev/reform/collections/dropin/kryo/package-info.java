/** Keeps the comparator of a drop-in that passes through Kryo. Only Kryo loads these classes. */
@NullMarked
package dev.reform.collections.dropin.kryo;

import org.jspecify.annotations.NullMarked;
