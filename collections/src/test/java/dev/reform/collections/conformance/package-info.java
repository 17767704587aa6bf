/**
 * Holds every view and drop-in class to the contracts of {@code java.util}, in two ways.
 *
 * <p>The {@code Testlib} tests run Guava's suites, which try every method on tiny collections. Each
 * JUnit test here is one whole suite, of up to tens of thousands of cases, and prints their number.
 * The {@code Random} tests play long seeded runs against the matching class of {@code java.util},
 * on collections large enough to grow, wrap, compact, split and merge.
 */
package dev.reform.collections.conformance;
