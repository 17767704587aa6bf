/** The java.util views of maps and sets. Not exported, and not part of the API. */
@NullMarked
package dev.reform.collections.internal.view;

import org.jspecify.annotations.NullMarked;
