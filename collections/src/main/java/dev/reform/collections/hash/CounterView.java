package dev.reform.collections.hash;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.MapView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What {@link Counter#asMap} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class CounterView<K extends @Nullable Object> extends MapView<K, Long>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final Counter<K> counter;

  CounterView(Counter<K> counter) {
    this.counter = counter;
  }

  @Override
  protected MapStore<K, Long> store() {
    return counter.counts;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(counter, "counter");
  }
}
