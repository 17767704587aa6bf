package dev.reform.collections.dropin;

import java.util.Map;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/**
 * The version of these interfaces that Java 21 and later load. Each repeats the methods that its
 * class declares with a narrower return type, so that the compiler puts the bridge methods here.
 */
final class Sequenced {
  private Sequenced() {}

  interface OfMap<K extends @Nullable Object, V extends @Nullable Object>
      extends SequencedMap<K, V> {
    @Override
    LinkedHashMap<K, V> reversed();

    @Override
    SequencedSetView<K> sequencedKeySet();

    @Override
    SequencedView<V> sequencedValues();

    @Override
    SequencedSetView<Map.Entry<K, V>> sequencedEntrySet();
  }

  interface OfSet<E extends @Nullable Object> extends SequencedSet<E> {
    @Override
    LinkedHashSet<E> reversed();
  }

  interface OfView<E extends @Nullable Object> extends SequencedCollection<E> {
    @Override
    SequencedView<E> reversed();
  }

  interface OfSetView<E extends @Nullable Object> extends OfView<E>, SequencedSet<E> {
    @Override
    SequencedSetView<E> reversed();
  }
}
