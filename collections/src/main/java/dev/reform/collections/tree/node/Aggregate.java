package dev.reform.collections.tree.node;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The engine of a Measure: its functions, and the key under which branches keep its totals. */
@DefaultSerializer(NeedsModule.InKryo.class)
public final class Aggregate<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  final S identity;
  final BiFunction<? super K, ? super V, ? extends S> measure;
  final BinaryOperator<S> combine;
  final Subtotals.Key key;

  /** Creates an aggregate. In a set, the measure is given each element twice. */
  public Aggregate(
      S identity,
      BiFunction<? super K, ? super V, ? extends S> measure,
      BinaryOperator<S> combine) {
    this.identity = identity;
    this.measure = Objects.requireNonNull(measure, "measure");
    this.combine = Objects.requireNonNull(combine, "combine");
    this.key = new Subtotals.Key(this);
  }
}
