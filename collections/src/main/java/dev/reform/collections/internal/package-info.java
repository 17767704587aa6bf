/** What the families share. Not exported, and not part of the API. */
@NullMarked
package dev.reform.collections.internal;

import org.jspecify.annotations.NullMarked;
