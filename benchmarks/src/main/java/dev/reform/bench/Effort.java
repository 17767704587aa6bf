package dev.reform.bench;

/** How long a row is measured for. */
enum Effort {
  /** A look while tuning. */
  BRIEF,
  /** The quick set. */
  QUICK,
  /** Several long forks for each contender. */
  FULL
}
