package dev.reform.collections.unboxed;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.view.ListView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link LongVec#asList} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class LongVecList extends ListView<Long> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient LongVec vec;

  LongVecList(LongVec vec) {
    this.vec = vec;
  }

  @Override
  public int size() {
    return vec.len();
  }

  @Override
  public Long get(int index) {
    return vec.at(index);
  }

  @Override
  public Long set(int index, Long element) {
    return vec.set(index, element);
  }

  @Override
  public void add(int index, Long element) {
    vec.insert(index, element);
  }

  @Override
  public Long remove(int index) {
    long removed = vec.at(index);
    vec.removeRange(index, index + 1);
    return removed;
  }

  @Override
  public void sort(@Nullable Comparator<? super Long> comparator) {
    if (comparator == null) {
      vec.sort();
    } else {
      super.sort(comparator);
      vec.reordered();
    }
  }

  @Override
  protected void insertAll(int index, Collection<? extends Long> elements) {
    List<Long> snapshot = Casts.cast(Arrays.asList(snapshotOf(elements)));
    vec.insertAll(index, LongVec.from(snapshot));
  }

  @Override
  protected void removeRange(int from, int to) {
    vec.removeRange(from, to);
  }

  @Override
  protected boolean isConsumed() {
    return vec.isConsumed();
  }

  @Override
  protected int modCount() {
    return vec.modCount();
  }

  @Override
  protected void checkModCount(int expected) {
    vec.checkModCount(expected);
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, vec);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    vec = readView(in, LongVec.class);
  }
}
