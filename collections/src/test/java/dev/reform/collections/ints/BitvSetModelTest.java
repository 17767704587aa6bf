package dev.reform.collections.ints;

import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Bound;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import net.jqwik.api.Arbitrary;

class BitvSetModelTest extends KeyedModel<BitvSet, Integer> {
  @Override
  Arbitrary<Long> keys() {
    return smallInts(200_000);
  }

  @Override
  BitvSet empty() {
    return BitvSet.of();
  }

  @Override
  NumberStore<Integer, Object> store(BitvSet collection) {
    return collection.store;
  }

  @Override
  BitvSet copy(BitvSet collection) {
    return collection.copy();
  }

  @Override
  BitvSet splitOff(BitvSet collection, Integer key) {
    return collection.splitOff(key);
  }

  @Override
  void append(BitvSet collection, BitvSet other) {
    collection.append(other);
  }

  @Override
  Drain<?> drain(BitvSet collection, Bound<Integer> lower, Bound<Integer> upper) {
    return collection.drain(lower, upper);
  }

  @Override
  IntoIter<?> intoIter(BitvSet collection) {
    return collection.intoIter();
  }

  @Override
  void resize(BitvSet collection, int count) {
    if (count % 2 == 0) {
      collection.shrinkToFit();
    } else {
      collection.reserve(count * 50);
    }
  }
}
