package dev.reform.collections.internal.view;

import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.MapStore;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the keys, the values and the entries of a {@link MapView} have in common. */
abstract class MapPart<T extends @Nullable Object> extends AbstractCollection<T> {
  abstract MapView<?, ?> map();

  @Override
  public abstract boolean removeIf(Predicate<? super T> test);

  @Override
  public int size() {
    return map().size();
  }

  @Override
  public boolean isEmpty() {
    return map().isEmpty();
  }

  @Override
  public void clear() {
    map().clear();
  }

  @Override
  public boolean add(T element) {
    map().live();
    throw new UnsupportedOperationException("Cannot add to a map's keys, values or entries");
  }

  @Override
  public boolean addAll(Collection<? extends T> elements) {
    map().live();
    return super.addAll(elements);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    map().live();
    return super.containsAll(elements);
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return removeIf(Membership.searchable(elements, size())::contains);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    Collection<?> kept = Membership.searchable(elements, size());
    return removeIf(element -> !kept.contains(element));
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    MapStore<?, ?> store = map().live();
    Objects.requireNonNull(action, "action");
    int expected = store.modCount();
    for (T element : this) {
      action.accept(element);
      store.checkModCount(expected);
    }
  }

  @Override
  public String toString() {
    return map().store().isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }
}
