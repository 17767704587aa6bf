package dev.reform.collections.internal.view;

import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.SortedStore;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link MapView}. The view of a set is one of these that can also add. */
abstract class KeySet<K extends @Nullable Object> extends MapPartSet<K>
    implements Membership.Known {
  @Override
  abstract MapView<K, ?> map();

  @Override
  public final boolean findsByEquals() {
    return !(map().store() instanceof SortedStore<?, ?>);
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return map().containsKey(key);
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return Absent.isPresent(map().delete(key));
  }

  @Override
  public boolean removeIf(Predicate<? super K> test) {
    map().live();
    Objects.requireNonNull(test, "test");
    return map().retain((key, value) -> !test.test(key));
  }

  @Override
  public Iterator<K> iterator() {
    return map().keyIterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    MapView<K, ?> map = map();
    return map.<K>spliterator(Cursor::key, map.store().keyCharacteristics(), map.keyOrder());
  }
}
