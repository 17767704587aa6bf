package dev.reform.collections.seq.heap;

import static dev.reform.collections.internal.engine.Casts.cast;

import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A heap that holds its own fields: that of a BinaryHeap without a host, or one built aside. */
public final class Heap<T extends @Nullable Object> extends HeapStore<T> {
  private static final Class<?> REVERSED_COMPARATOR =
      Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass();

  /** What the user gave. */
  private final @Nullable Comparator<? super T> comparator;

  /** The same without the JDK's reversing wrapper, which would cost a call a comparison. */
  private final @Nullable Comparator<? super T> order;

  private final boolean leastFirst;
  private boolean busy;
  private @Nullable Object[] array;
  private int len;
  private int modCount;

  /** Takes over the first {@code len} slots of {@code array}, without putting them in order. */
  @SuppressWarnings("ReferenceEquality") // The JDK's two natural orders are singletons.
  public Heap(@Nullable Comparator<? super T> comparator, @Nullable Object[] array, int len) {
    Comparator<? super T> given = comparator != null ? comparator : cast(Comparator.naturalOrder());
    this.comparator = comparator;
    this.leastFirst =
        given == Collections.reverseOrder() || given.getClass() == REVERSED_COMPARATOR;
    Comparator<? super T> plain = leastFirst ? given.reversed() : given;
    this.order = (Object) plain == Comparator.naturalOrder() ? null : plain;
    this.array = array;
    this.len = len;
  }

  @Override
  public @Nullable Comparator<? super T> comparator() {
    return comparator;
  }

  @Override
  public @Nullable Comparator<? super T> order() {
    return order;
  }

  @Override
  protected boolean leastFirst() {
    return leastFirst;
  }

  @Override
  protected boolean isBusy() {
    return busy;
  }

  @Override
  protected void setBusy(boolean busy) {
    this.busy = busy;
  }

  @Override
  public @Nullable Object[] array() {
    return array;
  }

  @Override
  protected int rawLen() {
    return len;
  }

  @Override
  public int modCount() {
    return modCount;
  }

  @Override
  protected void setArray(@Nullable Object[] array) {
    this.array = array;
  }

  @Override
  protected void setRange(int head, int len) {
    this.len = len;
    modCount++;
  }
}
