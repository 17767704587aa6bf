package dev.reform.collections.seq.chain;

import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.collections.seq.chain.Chain.Node;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An iterator over the nodes of a chain. Each subclass says what a node yields. */
public abstract class ChainIter<T extends @Nullable Object, R extends @Nullable Object>
    implements TwoEnded<R> {
  final Chain<T> chain;
  private final int expectedModCount;
  private @Nullable Node<T> front;
  private @Nullable Node<T> back;
  private int remaining;

  ChainIter(Chain<T> chain) {
    this.chain = chain;
    this.expectedModCount = chain.modCount();
    this.front = chain.first;
    this.back = chain.last;
    this.remaining = chain.len();
  }

  abstract R yielded(Node<T> node);

  /** Throws if the list has been structurally changed since this iterator was made. */
  void check() {
    chain.checkModCount(expectedModCount);
  }

  @Override
  public final boolean hasNext() {
    return len() > 0;
  }

  @Override
  public final int len() {
    check();
    return remaining;
  }

  @Override
  public final R next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Node<T> node = Objects.requireNonNull(front);
    front = node.next;
    remaining--;
    return yielded(node);
  }

  @Override
  public final R nextBack() {
    Node<T> node = Objects.requireNonNull(back);
    back = node.prev;
    remaining--;
    return yielded(node);
  }

  /** The elements. */
  public static final class OfElements<T extends @Nullable Object> extends ChainIter<T, T>
      implements Iter<T> {
    /** Creates an iterator over all of {@code chain}. */
    public OfElements(Chain<T> chain) {
      super(chain);
    }

    @Override
    T yielded(Node<T> node) {
      return node.element;
    }
  }

  /** A handle on each element. */
  public static final class OfMuts<T extends @Nullable Object> extends ChainIter<T, Mut<T>>
      implements IterMut<Mut<T>> {
    /** Creates an iterator over all of {@code chain}. */
    public OfMuts(Chain<T> chain) {
      super(chain);
    }

    @Override
    Mut<T> yielded(Node<T> node) {
      return chain.mut(node);
    }
  }

  /** The elements of a chain that nobody else has, each unlinked as it is yielded. */
  public static final class Unlinking<T extends @Nullable Object> extends ChainIter<T, T> {
    /** Creates an iterator over all of {@code chain}. */
    public Unlinking(Chain<T> chain) {
      super(chain);
    }

    @Override
    void check() {}

    @Override
    T yielded(Node<T> node) {
      return chain.unlink(node);
    }
  }
}
