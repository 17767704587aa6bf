package dev.reform.collections.seq.chain;

import static dev.reform.collections.internal.engine.Casts.cast;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Handle;
import dev.reform.collections.internal.engine.Store;
import dev.reform.collections.seq.array.Buffer;
import dev.reform.collections.seq.array.Slots;
import dev.reform.core.Mut;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The engine of a DList: nodes linked both ways, with null beyond either end.
 *
 * <pre>
 *            first         last
 *   null &lt;--  a &lt;-&gt;  b &lt;-&gt;  c  --&gt; null
 * </pre>
 *
 * <p>Null is read as one more place, which lies after the last node and before the first. {@link
 * #after}, {@link #before} and {@link #join} know that, so no other method has a case for the ends.
 * A sentinel node would do the same, but splicing would have to swap it, and the garbage collector
 * charges more for storing a reference than for storing null.
 *
 * <p>A node that leaves is emptied, so that a stale iterator or handle keeps no element alive.
 *
 * <p>A node takes 24 bytes and a cache miss, where a slot of a RingBuf takes 4: a chain is the
 * worse choice unless it is spliced, or edited in the middle.
 */
public abstract class Chain<T extends @Nullable Object> extends Store {
  /** As for the arrays, so that the elements can always be copied to one. */
  public static final int LIMIT = Capacity.MAX_ARRAY;

  public @Nullable Node<T> first;
  public @Nullable Node<T> last;
  private int len;

  private Chain() {}

  /** Returns an empty chain. */
  public static <T extends @Nullable Object> Chain<T> empty() {
    return new Plain<>();
  }

  /** An element and its neighbours. */
  public static final class Node<T extends @Nullable Object> {
    public T element;
    public @Nullable Node<T> prev;
    public @Nullable Node<T> next;

    Node(@Nullable Node<T> prev, T element, @Nullable Node<T> next) {
      this.prev = prev;
      this.element = element;
      this.next = next;
    }
  }

  /** Returns the number of nodes, or throws if the chain has been consumed. */
  public int len() {
    checkLive();
    return len;
  }

  /** Returns the element of {@code node}, or null for no node. */
  public static <T extends @Nullable Object> T elementOf(@Nullable Node<T> node) {
    return cast(node == null ? null : node.element);
  }

  /** Returns the place that follows {@code node}. */
  public @Nullable Node<T> after(@Nullable Node<T> node) {
    return node == null ? first : node.next;
  }

  /** Returns the place that comes before {@code node}. */
  public @Nullable Node<T> before(@Nullable Node<T> node) {
    return node == null ? last : node.prev;
  }

  /** Makes neighbours of two places. */
  private void join(@Nullable Node<T> left, @Nullable Node<T> right) {
    setAfter(left, right);
    setBefore(right, left);
  }

  private void setAfter(@Nullable Node<T> node, @Nullable Node<T> next) {
    if (node == null) {
      first = next;
    } else {
      node.next = next;
    }
  }

  private void setBefore(@Nullable Node<T> node, @Nullable Node<T> prev) {
    if (node == null) {
      last = prev;
    } else {
      node.prev = prev;
    }
  }

  /** Walks from the nearer end to a position from 0 to the length, where it finds null. */
  public @Nullable Node<T> nodeAt(int position) {
    Node<T> node = null;
    if (position < len - position) {
      for (int i = 0; i <= position; i++) {
        node = after(node);
      }
    } else {
      for (int i = len; i > position; i--) {
        node = before(node);
      }
    }
    return node;
  }

  /** Returns the first node that holds {@code wanted}, or the last one if {@code backwards}. */
  public @Nullable Node<T> find(@Nullable Object wanted, boolean backwards) {
    checkLive();
    int expected = modCount();
    Node<T> node = backwards ? last : first;
    while (node != null && !Objects.equals(wanted, node.element)) {
      node = backwards ? node.prev : node.next;
    }
    checkModCount(expected);
    return node;
  }

  /** Puts {@code element} between two neighbours. */
  public void link(@Nullable Node<T> left, T element, @Nullable Node<T> right) {
    checkRoom(1);
    Node<T> node = new Node<>(left, element, right);
    resize(1);
    setBefore(right, node);
    setAfter(left, node);
  }

  /** Removes {@code node} and returns its element; does nothing, and returns null, for no node. */
  public T unlink(@Nullable Node<T> node) {
    T element = elementOf(node);
    if (node != null) {
      Node<T> left = node.prev;
      Node<T> right = node.next;
      resize(-1);
      node.element = cast(null);
      node.prev = null;
      node.next = null;
      join(left, right);
    }
    return element;
  }

  /** Moves all of {@code other}, which is not this chain, between two neighbours. */
  public void splice(@Nullable Node<T> left, Chain<T> other, @Nullable Node<T> right) {
    int count = other.len();
    checkRoom(count);
    if (count > 0) {
      join(left, other.first);
      join(other.last, right);
      resize(count);
      other.join(null, null);
      other.resize(-count);
    }
  }

  /** Moves the {@code count} nodes that lie between two places to a new chain. */
  public Chain<T> cut(@Nullable Node<T> left, int count, @Nullable Node<T> right) {
    Chain<T> piece = Chain.empty();
    if (count > 0) {
      Node<T> head = after(left);
      Node<T> tail = before(right);
      join(left, right);
      resize(-count);
      piece.join(null, head);
      piece.join(tail, null);
      piece.resize(count);
    }
    return piece;
  }

  /** Moves a valid range of indexes to a new chain. */
  public Chain<T> cut(int from, int to) {
    return cut(before(nodeAt(from)), to - from, nodeAt(to));
  }

  /** Makes the node at a valid {@code index} the first, and keeps the order around the circle. */
  public void rotateTo(int index) {
    if (index > 0) {
      Node<T> head = nodeAt(index);
      Node<T> tail = before(head);
      join(last, first);
      join(null, head);
      join(tail, null);
      changed();
    }
  }

  /** Removes the nodes from index {@code newLen} on. */
  public void truncate(int newLen) {
    while (len > newLen) {
      unlink(last);
    }
  }

  /** Removes nothing until the last answer is in, so the predicate may read the list, or throw. */
  public void retain(Predicate<? super T> predicate) {
    Objects.requireNonNull(predicate, "predicate");
    checkLive();
    int expected = modCount();
    Buffer<Node<T>> refused = new Buffer<>(Slots.NONE);
    for (Node<T> node = first; node != null; node = node.next) {
      if (!predicate.test(node.element)) {
        refused.push(node);
      }
      checkModCount(expected);
    }
    refused.run().forEach(this::unlink);
  }

  /** Returns a handle on the element of {@code node}; that for no node must not be used. */
  public Mut<T> mut(@Nullable Node<T> node) {
    int expected = modCount();
    return new Handle<T>() {
      @Override
      protected void check() {
        checkModCount(expected);
      }

      @Override
      protected T read() {
        return Objects.requireNonNull(node).element;
      }

      @Override
      protected void write(T value) {
        Objects.requireNonNull(node).element = value;
      }
    };
  }

  private void checkRoom(int count) {
    Capacity.checkRoom((long) len() + count, LIMIT);
  }

  private void resize(int change) {
    len += change;
    changed();
  }

  /** Carries the annotation where javac never meets it: see EngineCopier. */
  @DefaultSerializer(ChainCopier.class)
  private static final class Plain<T extends @Nullable Object> extends Chain<T> {}
}
