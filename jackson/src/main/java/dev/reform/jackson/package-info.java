/** Jackson support for the collections and Option: see {@link dev.reform.jackson.ReformModule}. */
@NullMarked
package dev.reform.jackson;

import org.jspecify.annotations.NullMarked;
