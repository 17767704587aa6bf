package dev.reform.bench;

/** How long a row is measured for. */
enum Effort {
  /** A look while tuning. */
  BRIEF,
  /** What is published. */
  USUAL,
  /** Several long forks for each contender. */
  LONG
}
