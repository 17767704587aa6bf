package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.Views;
import dev.reform.collections.hash.table.WholeTable;
import dev.reform.collections.internal.contents.Text;
import dev.reform.core.frameworks.NeedsModule;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The keys or the entries of a {@link HashMap}: one class, so that a program that loops over both
 * loads no more. What programs do most goes straight to the table, and the rest to the shared view.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class HashMapSet<T extends @Nullable Object> extends AbstractSet<T> {
  private final HashMap<?, ?> map;
  private final boolean ofKeys;

  HashMapSet(HashMap<?, ?> map, boolean ofKeys) {
    this.map = map;
    this.ofKeys = ofKeys;
  }

  private Set<T> shared() {
    Map<?, ?> view = Views.forwards(map.table());
    return cast(ofKeys ? view.keySet() : view.entrySet());
  }

  @Override
  @SuppressWarnings("unchecked")
  public Iterator<T> iterator() {
    Table<?, ?> table = map.live();
    return (Iterator<T>) (ofKeys ? table.keyIterator() : table.entryIterator());
  }

  @Override
  public @Nullable Object[] toArray() {
    return ofKeys ? WholeTable.keys(map.live()) : super.toArray();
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
  public boolean contains(@Nullable Object element) {
    return ofKeys ? map.live().find(element) != Table.NONE : shared().contains(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return ofKeys ? map.table().discard(map.live().find(element)) : shared().remove(element);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    int expected = map.live().modCount();
    Objects.requireNonNull(action, "action");
    for (T element : this) {
      action.accept(element);
      map.table().checkModCount(expected);
    }
  }

  @Override
  public boolean add(T element) {
    return shared().add(element);
  }

  @Override
  public boolean addAll(Collection<? extends T> elements) {
    return shared().addAll(elements);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    map.live();
    return super.containsAll(elements);
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return shared().removeAll(elements);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return shared().retainAll(elements);
  }

  @Override
  public boolean removeIf(Predicate<? super T> test) {
    return shared().removeIf(test);
  }

  @Override
  public Spliterator<T> spliterator() {
    return shared().spliterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    map.live();
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Override
  public String toString() {
    return map.table().isConsumed() ? Text.CONSUMED : super.toString();
  }
}
