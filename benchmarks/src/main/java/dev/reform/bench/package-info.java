/** Runs the suite under JMH and JOL. docs/performance.md gives the method and the commands. */
@NullMarked
package dev.reform.bench;

import org.jspecify.annotations.NullMarked;
