package dev.reform.bench.suite;

import java.util.function.Supplier;

/**
 * Something to weigh. What two of them share, such as their keys, is not counted.
 *
 * @param build makes a new one
 * @param units what the weight is divided by: 1, or the number of entries
 */
public record Specimen(Supplier<Object> build, int units) {}
