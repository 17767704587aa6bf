package dev.reform.collections.ints;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.ListView;
import dev.reform.collections.ints.bits.BitSequence;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** What {@link Bitv#asList} returns. The name of this class is part of the serialized form. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class BitList extends ListView<Boolean> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient Bitv bitv;

  BitList(Bitv bitv) {
    this.bitv = bitv;
  }

  @Override
  protected int modCount() {
    return bitv.bits.modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    bitv.bits.checkModCount(expected);
  }

  @Override
  protected boolean isConsumed() {
    return bitv.bits.isConsumed();
  }

  @Override
  public int size() {
    return bitv.len();
  }

  @Override
  public Boolean get(int index) {
    return bitv.at(index);
  }

  @Override
  public Boolean set(int index, Boolean value) {
    return bitv.set(index, value);
  }

  @Override
  public void add(int index, Boolean value) {
    bitv.insert(index, value);
  }

  @Override
  public Boolean remove(int index) {
    return bitv.bits.remove(Checks.index(index, size()));
  }

  @Override
  protected void insertAll(int index, Collection<? extends Boolean> elements) {
    List<Boolean> values = Casts.cast(Arrays.asList(snapshotOf(elements)));
    bitv.bits.insertAll(index, BitSequence.of(values));
  }

  @Override
  protected void removeRange(int from, int to) {
    bitv.bits.remove(from, to);
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(bitv);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in);
    bitv = SerialForm.required(SerialForm.readNullable(in, Bitv.class), "Bitv");
  }
}
