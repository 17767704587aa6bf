/** What the sequences share whatever their engines. */
@NullMarked
package dev.reform.collections.seq.shared;

import org.jspecify.annotations.NullMarked;
