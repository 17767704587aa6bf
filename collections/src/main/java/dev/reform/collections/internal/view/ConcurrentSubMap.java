package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A bounded or descending part of a {@link ConcurrentMapView}. Like a {@link SubMap}, it refers
 * straight to the whole map. The name of this class is part of the serialized form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class ConcurrentSubMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ConcurrentMapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient ConcurrentMapView<K, V> whole;
  private transient KeyRange<K> range;

  ConcurrentSubMap(ConcurrentMapView<K, V> whole, KeyRange<K> range) {
    this.whole = whole;
    this.range = range;
  }

  @Override
  protected SortedStore<K, V> current() {
    return whole.current();
  }

  @Override
  protected <R extends @Nullable Object> R write(Function<SortedStore<K, V>, R> change) {
    return whole.<R>write(change);
  }

  @Override
  KeyRange<K> range() {
    return range;
  }

  @Override
  ConcurrentMapView<K, V> showing(KeyRange<K> narrower) {
    return whole.showing(narrower);
  }

  @Override
  NavigableMapView<K, V> viewOf(SortedStore<K, V> store) {
    return whole.viewOf(store).showing(range);
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    range.write(out);
    out.writeObject(whole);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    range = KeyRange.read(in);
    Object map = in.readObject();
    if (!(map instanceof ConcurrentMapView<?, ?>) || map instanceof ConcurrentSubMap<?, ?>) {
      throw new InvalidObjectException("A sub-map must refer to a whole map");
    }
    whole = Casts.cast(map);
    in.registerValidation(() -> range.validate(snapshot()), KeyRange.AFTER_THE_STORE);
  }
}
