package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.Bulk;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.Views;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link HashMap}. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class HashKeys<K extends @Nullable Object> extends HashEntries<K> {
  HashKeys(HashMap<K, ?> map) {
    super(map);
  }

  @Override
  Set<K> shared() {
    return cast(Views.forwards(map.table()).keySet());
  }

  @Override
  @SuppressWarnings("unchecked")
  public Iterator<K> iterator() {
    return (Iterator<K>) map.live().keyIterator();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return map.live().find(key) != Table.NONE;
  }

  @Override
  public boolean remove(@Nullable Object key) {
    Table<?, ?> table = map.live();
    return table.discard(table.find(key));
  }

  @Override
  public @Nullable Object[] toArray() {
    return Bulk.keys(map.live());
  }
}
