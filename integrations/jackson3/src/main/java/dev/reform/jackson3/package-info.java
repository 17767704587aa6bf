/** Jackson 3 support: see {@link dev.reform.jackson3.ReformModule}. */
@NullMarked
package dev.reform.jackson3;

import org.jspecify.annotations.NullMarked;
