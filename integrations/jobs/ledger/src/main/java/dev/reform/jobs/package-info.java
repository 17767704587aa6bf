/** The work of the Spark and Flink jobs. */
@NullMarked
package dev.reform.jobs;

import org.jspecify.annotations.NullMarked;
