package dev.reform.bench.suite;

/** A key of two parts. No tree abbreviates it, unless it is given an Order. */
public record Event(long user, long time) implements Comparable<Event> {
  @Override
  public int compareTo(Event other) {
    return user == other.user ? Long.compare(time, other.time) : Long.compare(user, other.user);
  }
}
