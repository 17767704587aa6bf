/** Keeps results, and turns them into tables and a chart. */
@NullMarked
package dev.reform.bench.report;

import org.jspecify.annotations.NullMarked;
