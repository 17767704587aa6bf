package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.core.KeyValue;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** One freshly filled collection, and the {@link Face} of it that a test calls. */
final class Specimen {
  /** What it is filled with: ids 2, 4, … 40. That is deep for a tiny tree, and a long collision. */
  static final List<Integer> IDS = evenIds(21).subList(1, 21);

  final Face face;
  final Verbs.All backing;
  final Fuse fuse;

  /** Every key and value that was made for this specimen. */
  final List<Object> made = new ArrayList<>();

  /** What the user holds: the collection itself, a view, a drop-in or a handle. */
  Object target;

  /** The collection that was last passed as an argument, if any. */
  Verbs.All other;

  /** The number of times that an explicit callback has run. */
  int callbacks;

  private final boolean tickingKeys;

  /** Fills a collection. With {@code tickingKeys}, keys that are objects tick the fuse. */
  Specimen(Face face, Fuse fuse, boolean tickingKeys, List<Integer> ids) {
    this.face = face;
    this.fuse = fuse;
    this.tickingKeys = tickingKeys && face.subject().domain.isObjects();
    this.target = face.root().get();
    this.backing = Binding.bind(Verbs.All.class, backingOf(target));
    add(ids);
    face.steps().forEach(step -> target = step.apply(this));
  }

  /** Returns the collection underneath a drop-in, and anything else as it is. */
  static Object backingOf(Object root) {
    boolean dropIn = root.getClass().getPackageName().endsWith(".dropin");
    return dropIn && Modifier.isPublic(root.getClass().getModifiers())
        ? Binding.call(root, "backing")
        : root;
  }

  Object key(int id) {
    Domain domain = face.subject().domain;
    return note(
        tickingKeys ? new Key(id, domain == Domain.COLLIDING ? 7 : id, fuse) : domain.key(id));
  }

  Object value(int id) {
    return note(face.subject().valueFor(Subject.value(id)));
  }

  private Object note(Object object) {
    made.add(object);
    return object;
  }

  /** Returns what the collection underneath holds for an id. */
  Object item(int id) {
    return face.subject().isMap() ? new KeyValue<>(key(id), value(id)) : key(id);
  }

  /** Returns what the face holds for an id. */
  Object element(int id) {
    return switch (face.part()) {
      case ITEMS -> item(id);
      case KEYS -> key(id);
      case VALUES -> value(id);
    };
  }

  void add(List<Integer> ids) {
    ids.forEach(id -> backing.extendOne(item(id)));
  }

  /** Returns the items as text, which can be compared without calling the keys. */
  List<String> contents() {
    return texts(backing);
  }

  static List<String> texts(Iterable<?> items) {
    return list(items).stream().map(String::valueOf).toList();
  }

  boolean isConsumed() {
    try {
      backing.isEmpty();
      return false;
    } catch (IllegalStateException consumed) {
      return true;
    }
  }

  /** Checks the structure, and that the collection can still be written. */
  void assertSound() {
    face.subject().assertSound(backing);
    int len = backing.len();
    backing.extendOne(item(999));
    assertTrue(contents().contains(String.valueOf(item(999))) && backing.len() >= len);
  }
}
