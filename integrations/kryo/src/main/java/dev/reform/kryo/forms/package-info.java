/** The serializers, each of which runs on Kryo 4 and 5. Not public API. */
@NullMarked
package dev.reform.kryo.forms;

import org.jspecify.annotations.NullMarked;
