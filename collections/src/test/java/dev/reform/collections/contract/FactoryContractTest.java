package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.value;

import dev.reform.core.KeyValue;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The static ways to make a collection. A cache has none, since it needs a capacity. */
@ParameterizedClass
@MethodSource("subjects")
record FactoryContractTest(Subject subject) {
  static List<Subject> subjects() {
    return Subject.oneOfEachClass().stream().filter(each -> each != Subject.LRU_CACHE).toList();
  }

  private Object make(String name, Predicate<Method> wanted, Object... arguments) {
    Method factory =
        Arrays.stream(subject.type.getDeclaredMethods())
            .filter(each -> each.getName().equals(name) && wanted.test(each))
            .filter(each -> each.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow();
    return Binding.call(factory, null, arguments);
  }

  private void assertHolds(List<Integer> ids, Object made) {
    subject.assertHolds(subject.items(ids), Binding.bind(Verbs.All.class, made));
  }

  /** A counter is made of keys, where a map is made of entries. */
  private void assertCounts(int keys, long each, Object made) {
    subject.assertHolds(
        ids(0, keys).stream().map(id -> new KeyValue<>(subject.key(id), each)).toList(),
        Binding.bind(Verbs.All.class, made));
  }

  @Test
  void ofTakesElementsOrPairs() {
    for (int size = 0; size <= 5; size++) {
      if (subject.isCounter()) {
        assertCounts(size, 1, ofElements(size));
      } else {
        assertHolds(ids(0, size), subject.isMap() ? ofPairs(size) : ofElements(size));
      }
    }
  }

  private Object ofPairs(int size) {
    Stream<Object> pairs =
        ids(0, size).stream().flatMap(i -> Stream.of(subject.key(i), subject.valueFor(value(i))));
    return make("of", any -> true, pairs.toArray());
  }

  private Object ofElements(int size) {
    Class<?> element = Signatures.keyClass(subject);
    Object array = Array.newInstance(element, size);
    ids(0, size).forEach(id -> Array.set(array, id, subject.key(id)));
    Object made = make("of", Method::isVarArgs, array);
    ids(0, size).forEach(id -> Array.set(array, id, subject.key(7)));
    return made;
  }

  @Test
  void fromCopiesAnyIterable() {
    Predicate<Method> ofIterable = each -> each.getParameterTypes()[0] == Iterable.class;
    assertHolds(ids(0, 150), make("from", ofIterable, subject.items(ids(0, 150))));
    Verbs.All source = subject.filled(Verbs.All.class, ids(0, 150));
    Object made = make("from", ofIterable, Binding.unbind(source));
    source.clear();
    assertHolds(ids(0, 150), made);
  }

  @Test
  @SuppressWarnings("unchecked")
  void collectorKeepsTheOrderAndTheLastValueInParallel() {
    Function<KeyValue<?, ?>, Object> keyOf = KeyValue::key;
    Function<KeyValue<?, ?>, Object> valueOf = KeyValue::value;
    List<Object> items = new ArrayList<>();
    Object collector;
    if (subject.isCounter()) {
      Stream<Object> twice = ids(0, 600).parallelStream().map(id -> subject.key(id % 300));
      assertCounts(300, 2, twice.collect((Collector<Object, ?, ?>) make("collector", any -> true)));
      return;
    } else if (subject.isMap()) {
      Object overwritten = subject.valueFor("overwritten");
      ids(0, 300).forEach(id -> items.add(new KeyValue<>(subject.key(id), overwritten)));
      Class<?>[] taken = parametersOf("collector", 2);
      Object keys = Binding.lambda(taken[0], given -> keyOf.apply((KeyValue<?, ?>) given[0]));
      Object values = Binding.lambda(taken[1], given -> valueOf.apply((KeyValue<?, ?>) given[0]));
      collector = make("collector", any -> true, keys, values);
    } else {
      collector = make("collector", any -> true);
    }
    items.addAll(subject.items(ids(0, 300)));
    assertHolds(ids(0, 300), items.stream().collect((Collector<Object, ?, ?>) collector));
    assertHolds(ids(0, 300), items.parallelStream().collect((Collector<Object, ?, ?>) collector));
  }

  private Class<?>[] parametersOf(String name, int arity) {
    return Arrays.stream(subject.type.getMethods())
        .filter(each -> each.getName().equals(name) && each.getParameterCount() == arity)
        .findFirst()
        .orElseThrow()
        .getParameterTypes();
  }
}
