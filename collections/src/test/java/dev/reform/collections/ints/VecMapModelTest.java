package dev.reform.collections.ints;

import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Bound;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import net.jqwik.api.Arbitrary;

class VecMapModelTest extends KeyedModel<VecMap<Object>, Integer> {
  @Override
  Arbitrary<Long> keys() {
    return smallInts(10_000);
  }

  @Override
  VecMap<Object> empty() {
    return VecMap.of();
  }

  @Override
  NumberStore<Integer, Object> store(VecMap<Object> collection) {
    return collection.store;
  }

  @Override
  VecMap<Object> copy(VecMap<Object> collection) {
    return collection.copy();
  }

  @Override
  VecMap<Object> splitOff(VecMap<Object> collection, Integer key) {
    return collection.splitOff(key);
  }

  @Override
  void append(VecMap<Object> collection, VecMap<Object> other) {
    collection.append(other);
  }

  @Override
  Drain<?> drain(VecMap<Object> collection, Bound<Integer> lower, Bound<Integer> upper) {
    return collection.drain(lower, upper);
  }

  @Override
  IntoIter<?> intoIter(VecMap<Object> collection) {
    return collection.intoIter();
  }

  @Override
  void resize(VecMap<Object> collection, int count) {
    if (count % 2 == 0) {
      collection.shrinkToFit();
    } else {
      collection.reserve(count * 50);
    }
  }
}
