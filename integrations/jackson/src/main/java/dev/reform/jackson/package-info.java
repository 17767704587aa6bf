/** Jackson 2 support: see {@link dev.reform.jackson.ReformModule}. */
@NullMarked
package dev.reform.jackson;

import org.jspecify.annotations.NullMarked;
