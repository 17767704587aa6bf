package dev.reform.collections.ints;

import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Bound;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import net.jqwik.api.Arbitrary;

class TrieMapModelTest extends KeyedModel<TrieMap<Object>, Long> {
  @Override
  Arbitrary<Long> keys() {
    return longs();
  }

  @Override
  TrieMap<Object> empty() {
    return TrieMap.of();
  }

  @Override
  NumberStore<Long, Object> store(TrieMap<Object> collection) {
    return collection.store;
  }

  @Override
  TrieMap<Object> copy(TrieMap<Object> collection) {
    return collection.copy();
  }

  @Override
  TrieMap<Object> splitOff(TrieMap<Object> collection, Long key) {
    return collection.splitOff(key);
  }

  @Override
  void append(TrieMap<Object> collection, TrieMap<Object> other) {
    collection.append(other);
  }

  @Override
  Drain<?> drain(TrieMap<Object> collection, Bound<Long> lower, Bound<Long> upper) {
    return collection.drain(lower, upper);
  }

  @Override
  IntoIter<?> intoIter(TrieMap<Object> collection) {
    return collection.intoIter();
  }
}
