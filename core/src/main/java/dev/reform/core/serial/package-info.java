/** What the serialized forms of all three jars share. Not public API. */
@NullMarked
package dev.reform.core.serial;

import org.jspecify.annotations.NullMarked;
