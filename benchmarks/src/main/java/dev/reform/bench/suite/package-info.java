/** What is measured: the rows, their inputs and their targets. */
@NullMarked
package dev.reform.bench.suite;

import org.jspecify.annotations.NullMarked;
