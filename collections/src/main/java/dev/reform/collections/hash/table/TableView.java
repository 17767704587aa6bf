package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.view.EntrySet;
import dev.reform.collections.internal.view.MapKeys;
import dev.reform.collections.internal.view.MapView;
import dev.reform.collections.internal.view.ReversedMapView;
import dev.reform.collections.internal.view.Values;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bare table as a Map, in which using a key does not move it. The values of a set's table are
 * null.
 *
 * <p>Its keys, values and entries are those of the drop-in maps. They override what programs do
 * most, so that a loop over them reaches the table with no virtual call.
 */
public final class TableView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  private final Table<K, V> table;

  /** Creates a view of {@code table}, or throws if that has been consumed. */
  public TableView(Table<K, V> table) {
    this.table = live(table);
  }

  /** Returns a view that goes from the last entry to the first. */
  public Map<K, V> reversed() {
    return new ReversedMapView<>(table);
  }

  @Override
  protected MapStore<K, V> store() {
    return table;
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> live(
      Table<K, V> table) {
    table.checkLive();
    return table;
  }

  @Override
  public Set<K> keySet() {
    return new TableKeys<>(table);
  }

  @Override
  public Collection<V> values() {
    return new TableValues<>(table);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new TableEntries<>(table);
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  private static final class TableKeys<K extends @Nullable Object, V extends @Nullable Object>
      extends MapKeys<K> {
    private final Table<K, V> table;

    TableKeys(Table<K, V> table) {
      super(new TableView<>(table));
      this.table = table;
    }

    @Override
    public Iterator<K> iterator() {
      return live(table).keyIterator();
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return live(table).contains(key);
    }

    @Override
    public @Nullable Object[] toArray() {
      return WholeTable.keys(live(table));
    }
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  private static final class TableValues<K extends @Nullable Object, V extends @Nullable Object>
      extends Values<K, V> {
    private final Table<K, V> table;

    TableValues(Table<K, V> table) {
      super(new TableView<>(table));
      this.table = table;
    }

    @Override
    public Iterator<V> iterator() {
      return new TableViewIterator.Values<>(live(table));
    }

    @Override
    public @Nullable Object[] toArray() {
      return WholeTable.values(live(table));
    }
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  private static final class TableEntries<K extends @Nullable Object, V extends @Nullable Object>
      extends EntrySet<K, V> {
    private final Table<K, V> table;

    TableEntries(Table<K, V> table) {
      super(new TableView<>(table));
      this.table = table;
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return TableViewIterator.entries(live(table));
    }
  }
}
