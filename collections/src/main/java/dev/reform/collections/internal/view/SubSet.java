package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * A bounded or descending part of a navigable set. The name of this class is part of the serialized
 * form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class SubSet<T extends @Nullable Object> extends NavigableKeySet<T> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient NavigableSetView<T> whole;
  private transient SubMap<T, @Nullable Object> map;

  SubSet(NavigableSetView<T> whole, KeyRange<T> range) {
    this.whole = whole;
    this.map = new SubMap<T, @Nullable Object>(whole.map(), range);
  }

  @Override
  NavigableMapView<T, ?> map() {
    return map;
  }

  @Override
  NavigableSet<T> showing(KeyRange<T> narrower) {
    return whole.showing(narrower);
  }

  @Override
  public boolean add(T element) {
    return !Absent.isPresent(map.insert(element, null));
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    map.range().write(out);
    out.writeObject(whole);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    KeyRange<T> range = KeyRange.read(in);
    Object set = SerialForm.readNullable(in, NavigableSetView.class);
    whole = Casts.cast(SerialForm.required(set, "whole set"));
    map = new SubMap<T, @Nullable Object>(whole.map(), range);
    in.registerValidation(() -> range.validate(map), KeyRange.AFTER_THE_STORE);
  }
}
