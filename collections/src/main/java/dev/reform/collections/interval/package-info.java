/**
 * Ranges as data. An {@link dev.reform.collections.interval.Interval} is the values between two
 * bounds. {@link dev.reform.collections.interval.IntervalSet} and {@link
 * dev.reform.collections.interval.IntervalMap} keep intervals that never overlap, and {@link
 * dev.reform.collections.interval.IntervalTree} keeps those that may.
 */
@NullMarked
package dev.reform.collections.interval;

import org.jspecify.annotations.NullMarked;
