package dev.reform.collections.seq.chain;

import dev.reform.collections.seq.chain.Chain.Node;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits a chain in halves by walking to the middle. It borrows the chain when first used. */
public final class ChainSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private static final int UNBOUND = -1;

  private final Chain<T> chain;
  private int expectedModCount;
  private @Nullable Node<T> next;
  private int remaining = UNBOUND;

  /** Creates a spliterator over all of {@code chain}. */
  public ChainSpliterator(Chain<T> chain) {
    chain.checkLive();
    this.chain = chain;
  }

  private int remaining() {
    if (remaining == UNBOUND) {
      remaining = chain.len();
      expectedModCount = chain.modCount();
      next = chain.first;
    }
    chain.checkModCount(expectedModCount);
    return remaining;
  }

  private T step() {
    Node<T> node = Objects.requireNonNull(next);
    next = node.next;
    remaining--;
    return node.element;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    if (remaining() == 0) {
      return false;
    }
    action.accept(step());
    chain.checkModCount(expectedModCount);
    return true;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    int half = remaining() / 2;
    if (half == 0) {
      return null;
    }
    ChainSpliterator<T> front = new ChainSpliterator<>(chain);
    front.expectedModCount = expectedModCount;
    front.next = next;
    front.remaining = half;
    for (int i = 0; i < half; i++) {
      step();
    }
    return front;
  }

  @Override
  public long estimateSize() {
    return remaining();
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED;
  }
}
