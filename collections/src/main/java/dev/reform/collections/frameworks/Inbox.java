package dev.reform.collections.frameworks;

import dev.reform.collections.hash.LruCache;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the items that Jackson reads for one of our collections.
 *
 * <p>Jackson fills only a Collection or a Map, and it may go on doing so after it has returned it:
 * an item that refers to an object id further on in the text arrives when that id does. So an inbox
 * keeps what comes until it is given a target, and from then on passes everything along.
 */
public interface Inbox {
  /** Returns the number of items so far. */
  int size();

  /** Gives {@code target} the items so far, and each later one as it comes. */
  void deliverTo(Extend<?> target);

  /** An inbox that passes for a Collection. */
  final class OfElements extends AbstractCollection<@Nullable Object> implements Inbox {
    private final List<@Nullable Object> received = new ArrayList<>();
    private @Nullable Extend<@Nullable Object> target;

    /** Called by Jackson. */
    public OfElements() {}

    @Override
    public void deliverTo(Extend<?> collection) {
      Extend<@Nullable Object> extended = Casts.cast(collection);
      extended.extend(received);
      target = extended;
    }

    @Override
    public boolean add(@Nullable Object element) {
      if (target != null) {
        target.extendOne(element);
      }
      return received.add(element);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return received.iterator();
    }

    @Override
    public int size() {
      return received.size();
    }
  }

  /** An inbox that passes for a Map. A cache that it fills grows rather than evict. */
  final class OfEntries extends AbstractMap<Object, @Nullable Object> implements Inbox {
    private final Map<Object, @Nullable Object> received = new LinkedHashMap<>();
    private @Nullable Extend<Map.Entry<Object, @Nullable Object>> target;

    /** Called by Jackson. */
    public OfEntries() {}

    @Override
    public void deliverTo(Extend<?> map) {
      Extend<Map.Entry<Object, @Nullable Object>> extended = Casts.cast(map);
      extended.extend(received.entrySet());
      target = extended;
    }

    @Override
    public @Nullable Object put(Object key, @Nullable Object value) {
      Object old = received.put(key, value);
      if (target instanceof LruCache<?, ?> cache) {
        cache.setCapacity(received.size());
      }
      if (target != null) {
        target.extendOne(new KeyValue<Object, @Nullable Object>(key, value));
      }
      return old;
    }

    @Override
    public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
      return received.entrySet();
    }
  }
}
