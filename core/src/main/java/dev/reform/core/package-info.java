/** The values that collections take and give: options, results, bounds and write handles. */
@NullMarked
package dev.reform.core;

import org.jspecify.annotations.NullMarked;
