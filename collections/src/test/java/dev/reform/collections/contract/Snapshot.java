package dev.reform.collections.contract;

import dev.reform.collections.tree.node.Tree;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Everything that can be reached from an object through the library's own fields and arrays. Two
 * snapshots are equal if nothing was written in between, not even a cache.
 */
final class Snapshot {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> owner = type; isOurs(owner); owner = owner.getSuperclass()) {
            fields.addAll(List.of(owner.getDeclaredFields()));
          }
          fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
          // The one thing that a read may write: a tree that is copied takes a new token.
          fields.removeIf(
              field -> field.getDeclaringClass() == Tree.class && field.getName().equals("owner"));
          fields.forEach(field -> field.setAccessible(true));
          return fields;
        }
      };

  private final Set<Object> reached = identitySet();
  private final List<Object> references = new ArrayList<>();
  private final List<Object> primitives = new ArrayList<>();
  private long slots;

  private Snapshot() {}

  static Snapshot of(Object root) {
    Snapshot snapshot = new Snapshot();
    snapshot.references.add(Binding.unbind(root));
    for (int next = 0; next < snapshot.references.size(); next++) {
      Object object = snapshot.references.get(next);
      if (object != null && snapshot.reached.add(object)) {
        snapshot.open(object);
      }
    }
    return snapshot;
  }

  static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.reform.") && !type.getName().contains(".fixtures.");
  }

  private void open(Object object) {
    if (object.getClass().isArray()) {
      List<Object> into = object instanceof Object[] ? references : primitives;
      slots += Array.getLength(object);
      for (int i = 0; i < Array.getLength(object); i++) {
        into.add(Array.get(object, i));
      }
      return;
    }
    for (Field field : FIELDS.get(object.getClass())) {
      try {
        (field.getType().isPrimitive() ? primitives : references).add(field.get(object));
      } catch (IllegalAccessException e) {
        throw new LinkageError(field.toString(), e);
      }
    }
  }

  boolean reaches(Object object) {
    return reached.contains(object);
  }

  /** Returns the nearest object of a class. */
  <T> T find(Class<T> type) {
    return type.cast(references.stream().filter(type::isInstance).findFirst().orElseThrow());
  }

  /** Returns the total length of the arrays. */
  long slots() {
    return slots;
  }

  /** Returns a measure of memory: the number of fields and array slots. */
  long size() {
    return (long) references.size() + primitives.size();
  }

  @SuppressWarnings("ReferenceEquality")
  boolean sameAs(Snapshot other) {
    return primitives.equals(other.primitives)
        && references.size() == other.references.size()
        && IntStream.range(0, references.size())
            .allMatch(i -> references.get(i) == other.references.get(i));
  }
}
