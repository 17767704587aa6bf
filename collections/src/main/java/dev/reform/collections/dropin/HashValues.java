package dev.reform.collections.dropin;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.Views;
import dev.reform.collections.hash.table.WholeTable;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.contents.Text;
import dev.reform.core.frameworks.NeedsModule;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of a {@link HashMap}, made as {@link HashMapSet} is. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class HashValues<V extends @Nullable Object> extends AbstractCollection<V>
    implements Membership.Scanned {
  private final HashMap<?, V> map;

  HashValues(HashMap<?, V> map) {
    this.map = map;
  }

  private Collection<V> shared() {
    return Views.forwards(map.table()).values();
  }

  @Override
  public Iterator<V> iterator() {
    return map.live().valueIterator();
  }

  @Override
  public int size() {
    return map.live().size();
  }

  @Override
  public void clear() {
    map.live().clear();
  }

  @Override
  public @Nullable Object[] toArray() {
    return WholeTable.values(map.live());
  }

  @Override
  public void forEach(Consumer<? super V> action) {
    Table<?, V> table = map.live();
    Objects.requireNonNull(action, "action");
    int expected = table.modCount();
    for (V value : this) {
      action.accept(value);
      table.checkModCount(expected);
    }
  }

  @Override
  public boolean add(V value) {
    return shared().add(value);
  }

  @Override
  public boolean addAll(Collection<? extends V> values) {
    return shared().addAll(values);
  }

  @Override
  public boolean containsAll(Collection<?> values) {
    return shared().containsAll(values);
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return shared().removeAll(values);
  }

  @Override
  public boolean retainAll(Collection<?> values) {
    return shared().retainAll(values);
  }

  @Override
  public boolean removeIf(Predicate<? super V> test) {
    return shared().removeIf(test);
  }

  @Override
  public Spliterator<V> spliterator() {
    return shared().spliterator();
  }

  /** In java.util a map has one values object, equal only to itself. This has the same effect. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    map.live();
    return other instanceof HashValues<?> values && values.map == map;
  }

  @Override
  public int hashCode() {
    map.live();
    return System.identityHashCode(map);
  }

  @Override
  public String toString() {
    return map.table().isConsumed() ? Text.CONSUMED : super.toString();
  }
}
