package dev.reform.collections.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * Tells a {@link LiveEntry} that the iterator it came from has removed it, and with what value.
 *
 * <p>An iterator that kept its last entry to tell it so would make the JIT allocate every entry of
 * every loop. So the entries point here instead: all that are yielded between two removals share
 * one RemovalRecord, and the second removal fills it in.
 */
public final class RemovalRecord {
  /** The number of the entry that left, or -1. */
  int entry = -1;

  @Nullable Object value;

  /** Creates the record of a removal that has yet to happen. */
  public RemovalRecord() {}

  /** Records the removal, and returns the RemovalRecord for the entries that follow. */
  public RemovalRecord record(int entry, @Nullable Object value) {
    this.entry = entry;
    this.value = value;
    return new RemovalRecord();
  }
}
