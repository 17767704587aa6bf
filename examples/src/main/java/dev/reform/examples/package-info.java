/** Short programs that show the library at work. Start with {@code Concordance}. */
@NullMarked
package dev.reform.examples;

import org.jspecify.annotations.NullMarked;
