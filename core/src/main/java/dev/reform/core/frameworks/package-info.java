/** What the library's classes need so that no serializer loses their contents. Not public API. */
@NullMarked
package dev.reform.core.frameworks;

import org.jspecify.annotations.NullMarked;
