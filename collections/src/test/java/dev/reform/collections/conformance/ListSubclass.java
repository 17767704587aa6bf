package dev.reform.collections.conformance;

import dev.reform.collections.dropin.ArrayList;

/** A subclass has other iterators and sub-lists than ArrayList itself. */
final class ListSubclass<E> extends ArrayList<E> {
  private static final long serialVersionUID = 1L;
}
