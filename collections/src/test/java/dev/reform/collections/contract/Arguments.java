package dev.reform.collections.contract;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.Measure;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Makes up the arguments of a {@link Call}. Every callback ticks the specimen's fuse. */
record Arguments(Call call, Specimen specimen) {
  /** What another collection holds: some of the specimen's ids, some between, and some above. */
  private static final List<Integer> OTHER_IDS = List.of(7, 8, 9, 20, 22, 33, 50, 51, 52);

  private record Lent(Object toOwned) implements OrderedBorrow<Object> {
    @Override
    public int keyHash() {
      return toOwned.hashCode();
    }

    @Override
    public boolean matches(Object key) {
      return toOwned.equals(key);
    }

    @Override
    public int compareToKey(Object key) {
      return Subject.natural().compare(toOwned, key);
    }
  }

  Object at(int position) {
    Class<?>[] types = call.method().getParameterTypes();
    Class<?> type = types[position];
    // The second of two keys or indexes lies above the first.
    int id = call.pick() + (position > 0 && types[0] == type ? 8 : 0);
    Subject subject = call.face().subject();
    if (type == Object.class) {
      return object(position, id);
    } else if (type == Boolean.class || Number.class.isAssignableFrom(type)) {
      return specimen.key(id);
    } else if (type == boolean.class) {
      return true;
    } else if (type.isPrimitive() && position > 0 && subject.hasNumberValues()) {
      return specimen.value(900);
    } else if (type == long.class
        || type == double.class
        || (type == int.class && takesIntKeys())) {
      return specimen.key(id);
    } else if (type == int.class) {
      return id / 2 - 1;
    } else if (type == Bound.class) {
      return Bound.included(subject.isKeyed() ? specimen.key(id) : (Object) (id / 2 - 1));
    } else if (type == Borrow.class) {
      return new Lent(specimen.key(id));
    } else if (type == String.class) {
      return specimen.key(id).toString();
    } else if (type == Measure.class) {
      return measure();
    } else if (type == Map.Entry.class) {
      return specimen.item(id);
    } else if (type == Object[].class) {
      return new Object[0];
    }
    return Binding.callbackMethod(type) == null ? collection(type) : callback(type);
  }

  /** The capacity of a table indexed by key is counted in keys, and that of a hash table is not. */
  private boolean takesIntKeys() {
    Subject subject = call.face().subject();
    return subject.domain == Domain.SMALL_INTS
        || (subject.domain == Domain.INTS && subject.isKeyed() && !call.is(".*[rR]eserve.*"));
  }

  private Measure<Object, Object, Integer> measure() {
    return Measure.of(
        0,
        (key, value) -> {
          specimen.callbacks++;
          specimen.fuse.tick();
          return 1;
        },
        Integer::sum);
  }

  private Object object(int position, int id) {
    String variable = call.method().getGenericParameterTypes()[position].getTypeName();
    boolean last = position == call.method().getParameterCount() - 1;
    if (variable.equals("V") || (call.face().is(Mut.class) && call.face().subject().isMap())) {
      return specimen.value(last ? 900 : call.pick());
    }
    if (call.face().is(Map.class) && (call.is("containsValue") || isSecondObject(position))) {
      return specimen.value(call.pick());
    }
    return variable.equals("K") || call.face().is(Map.class)
        ? specimen.key(id)
        : specimen.element(id);
  }

  private boolean isSecondObject(int position) {
    return position == 1 && call.method().getGenericParameterTypes()[1] == Object.class;
  }

  private Object collection(Class<?> type) {
    if (type == Iterable.class || type == Collection.class) {
      return OTHER_IDS.stream().map(specimen::element).toList();
    }
    if (type == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      OTHER_IDS.forEach(id -> map.put(specimen.key(id), specimen.value(id)));
      return map;
    }
    specimen.other = call.face().subject().empty(Verbs.All.class);
    OTHER_IDS.forEach(id -> specimen.other.extendOne(specimen.item(id)));
    Object other = Binding.unbind(specimen.other);
    return type.isInstance(other) ? other : Vec.from(specimen.other);
  }

  private Object callback(Class<?> type) {
    Class<?> returned = Binding.callbackMethod(type).getReturnType();
    Object first = type == ToIntFunction.class ? specimen.key(Call.PRESENT) : null;
    return Binding.lambda(
        type,
        given -> {
          int count = ++specimen.callbacks;
          specimen.fuse.tick();
          if (returned == void.class) {
            return null;
          } else if (returned == boolean.class) {
            return count % 3 == 0;
          } else if (type == Comparator.class) {
            return scrambled(given[0]).compareTo(scrambled(given[1]));
          } else if (type == ToIntFunction.class) {
            return Math.min(0, Subject.natural().compare(given[0], first));
          } else if (type == IntFunction.class) {
            return new Object[(Integer) given[0]];
          }
          return call.face().subject().isMap() ? specimen.value(901) : specimen.key(901);
        });
  }

  private static Integer scrambled(Object element) {
    return element.toString().hashCode() * 0x9E3779B9;
  }
}
