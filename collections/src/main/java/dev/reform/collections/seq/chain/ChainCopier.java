package dev.reform.collections.seq.chain;

import com.esotericsoftware.kryo.Kryo;
import dev.reform.collections.internal.serial.EngineCopier;
import org.jspecify.annotations.Nullable;

/** Copies a chain for Kryo in a loop, where following the links would overflow the stack. */
public final class ChainCopier extends EngineCopier<Chain<@Nullable Object>> {
  /** Called by Kryo. */
  public ChainCopier() {}

  @Override
  public Chain<@Nullable Object> copy(Kryo kryo, Chain<@Nullable Object> original) {
    original.checkLive();
    Chain<@Nullable Object> copy = Chain.empty();
    kryo.reference(copy);
    for (Chain.Node<@Nullable Object> node = original.first; node != null; node = node.next) {
      copy.link(copy.last, kryo.copy(node.element), null);
    }
    return copy;
  }
}
