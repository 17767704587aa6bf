package dev.reform.collections.ints;

import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Bound;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import net.jqwik.api.Arbitrary;

class TrieSetModelTest extends KeyedModel<TrieSet, Long> {
  @Override
  Arbitrary<Long> keys() {
    return longs();
  }

  @Override
  TrieSet empty() {
    return TrieSet.of();
  }

  @Override
  NumberStore<Long, Object> store(TrieSet collection) {
    return collection.store;
  }

  @Override
  TrieSet copy(TrieSet collection) {
    return collection.copy();
  }

  @Override
  TrieSet splitOff(TrieSet collection, Long key) {
    return collection.splitOff(key);
  }

  @Override
  void append(TrieSet collection, TrieSet other) {
    collection.append(other);
  }

  @Override
  Drain<?> drain(TrieSet collection, Bound<Long> lower, Bound<Long> upper) {
    return collection.drain(lower, upper);
  }

  @Override
  IntoIter<?> intoIter(TrieSet collection) {
    return collection.intoIter();
  }
}
