package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A bounded or descending part of a navigable map. However deeply views are nested, each refers
 * straight to the whole map. The name of this class is part of the serialized form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class SubMap<K extends @Nullable Object, V extends @Nullable Object>
    extends NavigableMapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient NavigableMapView<K, V> whole;
  private transient KeyRange<K> range;

  SubMap(NavigableMapView<K, V> whole, KeyRange<K> range) {
    this.whole = whole;
    this.range = range;
  }

  @Override
  protected SortedStore<K, V> store() {
    return whole.store();
  }

  @Override
  KeyRange<K> range() {
    return range;
  }

  @Override
  NavigableMapView<K, V> showing(KeyRange<K> narrower) {
    return whole.showing(narrower);
  }

  private boolean shows(@Nullable Object key) {
    return range.contains(live(), Casts.<K>cast(key));
  }

  @Override
  @Nullable Object lookup(@Nullable Object key) {
    return shows(key) ? super.lookup(key) : Absent.ABSENT;
  }

  @Override
  @Nullable Object insert(K key, V value) {
    if (!shows(key)) {
      throw KeyRange.outside(key);
    }
    return super.insert(key, value);
  }

  @Override
  @Nullable Object delete(@Nullable Object key) {
    return shows(key) ? super.delete(key) : Absent.ABSENT;
  }

  @Override
  Place<K, V> place(K key) {
    return shows(key) ? super.place(key) : new OutsidePlace<K, V>(store(), key);
  }

  @Override
  @Nullable Object pop(boolean last, Part part) {
    Cursor<K, V> cursor = cursor();
    if (!cursor.hasMore()) {
      return Absent.ABSENT;
    }
    cursor.step(last != backwards());
    Object popped = part.of(cursor.key(), cursor.value());
    cursor.remove();
    return popped;
  }

  @Override
  Cursor<K, V> cursor() {
    return live().cursor(range.lower(), range.upper());
  }

  @Override
  boolean backwards() {
    return range.descending();
  }

  @Override
  public int size() {
    return range.isUnbounded() ? super.size() : cursor().remaining();
  }

  @Override
  public boolean isEmpty() {
    return !cursor().hasMore();
  }

  @Override
  public void clear() {
    live().deleteRange(range.lower(), range.upper());
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    store().forEach(cursor(), backwards(), action);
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
    if (!(map instanceof NavigableMapView<?, ?>) || map instanceof SubMap<?, ?>) {
      throw new InvalidObjectException("A sub-map must refer to a whole map");
    }
    whole = Casts.cast(map);
    in.registerValidation(() -> range.validate(this), KeyRange.AFTER_THE_STORE);
  }
}
