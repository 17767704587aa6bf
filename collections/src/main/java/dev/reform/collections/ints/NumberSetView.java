package dev.reform.collections.ints;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.NavigableSetView;
import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/**
 * What {@code asSet} returns for a {@link TrieSet} or a {@link BitvSet}. The name of this class is
 * part of the serialized form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class NumberSetView<K extends Number> extends NavigableSetView<K> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient Object set;

  NumberSetView(Object set) {
    this.set = set;
  }

  @Override
  protected NumberStore<K, ?> store() {
    return Casts.cast(set instanceof TrieSet trie ? trie.store : ((BitvSet) set).store);
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(set);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    set = in.readObject();
    if (!(set instanceof TrieSet || set instanceof BitvSet)) {
      throw new InvalidObjectException("The view must refer to a TrieSet or a BitvSet");
    }
  }
}
