package dev.reform.collections.interval;

import dev.reform.collections.fixtures.Fuse;

/** A key or value that reports each {@code compareTo} and {@code equals} to a fuse. */
record Tick(int number, Fuse fuse) implements Comparable<Tick> {
  static Interval<Tick> from(int lower, int upper, Fuse fuse) {
    return Interval.closedOpen(new Tick(lower, fuse), new Tick(upper, fuse));
  }

  @Override
  public int compareTo(Tick other) {
    fuse.tick();
    return Integer.compare(number, other.number);
  }

  @Override
  public boolean equals(Object other) {
    fuse.tick();
    return other instanceof Tick that && number == that.number;
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    return Integer.toString(number);
  }
}
