/** What the modules for Jackson, Gson and Kryo share. Not public API. */
@NullMarked
package dev.reform.collections.frameworks;

import org.jspecify.annotations.NullMarked;
