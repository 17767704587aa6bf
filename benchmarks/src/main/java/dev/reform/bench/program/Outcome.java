package dev.reform.bench.program;

/**
 * What one run of a program leaves.
 *
 * @param kept the structure that it built, which is weighed
 * @param answer a value that does not depend on the order of a hash table
 */
record Outcome(Object kept, Object answer) {}
