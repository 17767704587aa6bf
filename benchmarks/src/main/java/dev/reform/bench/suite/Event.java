package dev.reform.bench.suite;

/** A key of two parts, which has no natural order. */
public record Event(long user, long time) {}
