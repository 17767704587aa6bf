package dev.reform.core;

import dev.reform.core.iter.Extend;
import java.util.ArrayList;
import java.util.List;

/** The simplest target for {@code collect}. */
public final class Bag<T> implements Extend<T> {
  public final List<T> items = new ArrayList<>();

  @Override
  public void extendOne(T item) {
    items.add(item);
  }
}
