package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/** The java.util entry at one position of a {@link CountTable}. */
@DefaultSerializer(EntryInKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
final class CountEntry<K extends @Nullable Object> extends LiveEntry<K, Long> {
  private final CountTable<K> counts;
  private final int position;

  CountEntry(CountTable<K> counts, int position) {
    super(counts, counts.table.keyAt(position), counts.countAt(position));
    this.counts = counts;
    this.position = position;
  }

  @Override
  protected Long read() {
    return counts.countAt(position);
  }

  @Override
  protected void write(Long count) {
    counts.setAt(position, count);
  }
}
