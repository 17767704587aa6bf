// The build derives the hidden classes of reform-jackson3 from these, by jackson3/derive.xml.

/** Jackson 2 support: see {@link dev.reform.jackson.ReformModule}. */
@NullMarked
package dev.reform.jackson;

import org.jspecify.annotations.NullMarked;
