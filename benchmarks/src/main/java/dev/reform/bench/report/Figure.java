package dev.reform.bench.report;

/**
 * What was measured of one contender in one row.
 *
 * @param nanos the time of an operation; 0 in a footprint
 * @param spread how far the typical iteration was from the median one, as a fraction
 * @param bytes what an operation allocates or, in a footprint, what an entry takes
 */
public record Figure(double nanos, double spread, double bytes) {}
