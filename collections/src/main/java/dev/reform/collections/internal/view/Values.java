package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of a {@link MapView}. */
@DefaultSerializer(NeedsModule.InKryo.class)
public class Values<K extends @Nullable Object, V extends @Nullable Object> extends MapPart<V>
    implements Membership.Scanned {
  private final MapView<K, V> map;

  /** Creates the values of {@code map}. */
  protected Values(MapView<K, V> map) {
    this.map = map;
  }

  @Override
  MapView<K, V> map() {
    return map;
  }

  @Override
  public boolean removeIf(Predicate<? super V> test) {
    map.live();
    Objects.requireNonNull(test, "test");
    return map.retain((key, value) -> !test.test(value));
  }

  @Override
  public Iterator<V> iterator() {
    return map.valueIterator();
  }

  @Override
  public Spliterator<V> spliterator() {
    return map.<V>spliterator(Cursor::value, Spliterator.ORDERED, null);
  }

  /** In java.util a map has one values object, equal only to itself. This has the same effect. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    map.live();
    return other instanceof Values<?, ?> values && (values.map == map || isSameWhole(values.map));
  }

  /** A drop-in makes a new view of itself for each call. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isSameWhole(MapView<?, ?> other) {
    return !(map instanceof SubMap)
        && other.getClass() == map.getClass()
        && other.store() == map.store();
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(map.live());
  }
}
