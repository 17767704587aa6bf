package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that can only be read. */
@DefaultSerializer(NeedsModule.InKryo.class)
public class UnmodifiableSet<T extends @Nullable Object> extends UnmodifiableCollection<T>
    implements Set<T>, Membership.Known, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // As serializable as the view is.
  private final Set<T> source;

  /** Creates a view of {@code source}. */
  public UnmodifiableSet(Set<T> source) {
    this.source = source;
  }

  @Override
  final Set<T> source() {
    return source;
  }

  @Override
  public boolean findsByEquals() {
    return Membership.findsByEquals(source);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return source.equals(other == this ? source : other);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(source, "set");
  }
}
