package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.Views;
import dev.reform.collections.internal.Text;
import dev.reform.core.frameworks.NeedsModule;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link HashMap}, and the base of {@link HashKeys its keys}. A loop goes straight
 * to the table, and loads no class that it does not need; the rest is left to the shared view.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
class HashEntries<T extends @Nullable Object> extends AbstractSet<T> {
  final HashMap<?, ?> map;

  HashEntries(HashMap<?, ?> map) {
    map.live();
    this.map = map;
  }

  Set<T> shared() {
    return cast(Views.forwards(map.table()).entrySet());
  }

  @Override
  @SuppressWarnings("unchecked")
  public Iterator<T> iterator() {
    return (Iterator<T>) map.live().entryIterator();
  }

  @Override
  public final int size() {
    return map.live().size();
  }

  @Override
  public final void clear() {
    map.live().clear();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return shared().contains(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return shared().remove(element);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    int stamp = map.live().stamp();
    Objects.requireNonNull(action, "action");
    for (T element : this) {
      action.accept(element);
      map.table().checkStamp(stamp);
    }
  }

  @Override
  public final boolean add(T element) {
    return shared().add(element);
  }

  @Override
  public final boolean addAll(Collection<? extends T> elements) {
    return shared().addAll(elements);
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    map.live();
    return super.containsAll(elements);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    return shared().removeAll(elements);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return shared().retainAll(elements);
  }

  @Override
  public final boolean removeIf(Predicate<? super T> test) {
    return shared().removeIf(test);
  }

  @Override
  public final Spliterator<T> spliterator() {
    return shared().spliterator();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    map.live();
    return super.equals(other);
  }

  @Override
  public final int hashCode() {
    return super.hashCode();
  }

  @Override
  public final String toString() {
    return map.table().isConsumed() ? Text.CONSUMED : super.toString();
  }
}
