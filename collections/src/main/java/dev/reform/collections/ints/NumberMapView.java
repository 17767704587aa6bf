package dev.reform.collections.ints;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.NavigableMapView;
import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What {@code asMap} returns for a {@link TrieMap} or a {@link VecMap}. The name of this class is
 * part of the serialized form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class NumberMapView<K extends Number, V extends @Nullable Object>
    extends NavigableMapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient Object map;

  NumberMapView(Object map) {
    this.map = map;
  }

  @Override
  protected NumberStore<K, V> store() {
    return Casts.cast(map instanceof TrieMap<?> trie ? trie.store : ((VecMap<?>) map).store);
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(map);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    map = in.readObject();
    if (!(map instanceof TrieMap<?> || map instanceof VecMap<?>)) {
      throw new InvalidObjectException("The view must refer to a TrieMap or a VecMap");
    }
  }
}
