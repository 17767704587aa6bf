package dev.reform.collections.hash;

import dev.reform.borrow.Borrow;
import java.util.Objects;

/** A Borrow that is not ordered, and counts how often its key is built. */
class StandIn implements Borrow<Object> {
  private final Object key;
  int built;

  StandIn(Object key) {
    this.key = key;
  }

  @Override
  public int keyHash() {
    return Objects.hashCode(key);
  }

  @Override
  public boolean matches(Object stored) {
    return Objects.equals(key, stored);
  }

  @Override
  public Object toOwned() {
    built++;
    return key;
  }
}
