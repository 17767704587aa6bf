package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamConstants;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A drop-in passes through an object stream wherever its namesake does. */
@ParameterizedClass
@ValueSource(
    classes = {
      ArrayList.class,
      ArrayDeque.class,
      PriorityQueue.class,
      HashMap.class,
      HashSet.class,
      LinkedHashMap.class,
      LinkedHashSet.class,
      TreeMap.class,
      TreeSet.class
    })
record NamesakeStreamTest(Class<?> type) {
  private Object filled(Class<?> kind, Object... elements) throws ReflectiveOperationException {
    Object collection = kind.getConstructor().newInstance();
    for (Object element : elements) {
      add(collection, element);
    }
    return collection;
  }

  @SuppressWarnings("unchecked")
  private static void add(Object collection, Object element) {
    if (collection instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map).put(element, "value");
    } else {
      ((Collection<Object>) collection).add(element);
    }
  }

  private static Collection<?> elements(Object collection) {
    return collection instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) collection;
  }

  @Test
  void eachUnsharedWriteIsACopyOfItsOwn() throws Exception {
    for (boolean withBacking : List.of(false, true)) {
      Object collection = filled(type, 1);
      if (withBacking) {
        type.getMethod("backing").invoke(collection);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeUnshared(collection);
        add(collection, 2);
        out.writeUnshared(collection);
      }
      ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
      Object first = in.readUnshared();
      Object second = in.readUnshared();
      add(first, 3);
      assertEquals(Set.of(1, 3), Set.copyOf(elements(first)));
      assertEquals(Set.of(1, 2), Set.copyOf(elements(second)));
    }
  }

  @Test
  void aCopyIsReadAfterTheFirstWasConsumed() throws Exception {
    Object collection = filled(type, 1);
    type.getMethod("backing").invoke(collection);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeUnshared(collection);
      out.writeUnshared(collection);
    }
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    Object backing = type.getMethod("backing").invoke(in.readUnshared());
    backing.getClass().getMethod("intoIter").invoke(backing);
    assertEquals(List.of(1), List.copyOf(elements(in.readUnshared())));
  }

  @Test
  void aFilterThatReadsTheNamesakeNeedsOnlyOurPackageAdded() throws Exception {
    Class<?> namesake = Class.forName("java.util." + type.getSimpleName());
    Set<String> classes = new java.util.HashSet<>();
    long[] depth = {0};
    Serialized.read(
        Serialized.bytes(filled(namesake, 1, 2, 3)),
        info -> {
          Class<?> met = info.serialClass();
          if (met != null) {
            classes.add((met.isArray() ? met.getComponentType() : met).getName());
          }
          depth[0] = Math.max(depth[0], info.depth());
          return ObjectInputFilter.Status.ALLOWED;
        });
    String pattern =
        classes.stream()
            .collect(Collectors.joining(";", "maxdepth=" + depth[0] + ";", ";dev.reform.**;!*"));
    Object read =
        Serialized.read(
            Serialized.bytes(filled(type, 1, 2, 3)),
            ObjectInputFilter.Config.createFilter(pattern));
    assertEquals(Set.of(1, 2, 3), Set.copyOf(elements(read)));
  }

  @Test
  void aFilterLimitsTheLengthAndMayThrow() throws Exception {
    byte[] bytes = Serialized.bytes(filled(type, 1, 2, 3));
    ObjectInputFilter throwing =
        info -> {
          if (info.arrayLength() >= 0) {
            throw new IllegalStateException();
          }
          return ObjectInputFilter.Status.ALLOWED;
        };
    for (ObjectInputFilter filter :
        List.of(throwing, ObjectInputFilter.Config.createFilter("maxarray=2"))) {
      assertThrows(InvalidClassException.class, () -> Serialized.read(bytes, filter));
    }
  }

  /** Keeps a view of its owner from the moment that it is read. */
  private static final class Watcher implements Comparable<Watcher>, Serializable {
    private static final long serialVersionUID = 1L;
    private final int id;
    private Serializable owner;
    private transient Collection<?> seen;

    Watcher(int id) {
      this.id = id;
    }

    @Override
    public int compareTo(Watcher other) {
      return Integer.compare(id, other.id);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      seen = elements(owner);
    }
  }

  @Test
  void aViewThatAnElementTakesWhileItIsReadIsLive() throws Exception {
    for (boolean withBacking : List.of(false, true)) {
      Watcher watcher = new Watcher(1);
      watcher.owner = (Serializable) filled(type, watcher);
      if (withBacking) {
        type.getMethod("backing").invoke(watcher.owner);
      }
      Object read = Serialized.roundTrip(watcher.owner);
      Collection<?> seen = ((Watcher) elements(read).iterator().next()).seen;
      assertEquals(1, seen.size());
      add(read, new Watcher(2));
      assertEquals(2, seen.size());
    }
  }

  /** The stream names a class but none of its superclasses, as if it had had others. */
  @Test
  void aSubclassThatWasWrittenBeforeTheSwapIsRefused() throws Exception {
    Class<?> subclass = Class.forName(getClass().getName() + "$My" + type.getSimpleName());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
      out.writeShort(ObjectStreamConstants.STREAM_VERSION);
      out.writeByte(ObjectStreamConstants.TC_OBJECT);
      out.writeByte(ObjectStreamConstants.TC_CLASSDESC);
      out.writeUTF(subclass.getName());
      out.writeLong(ObjectStreamClass.lookup(subclass).getSerialVersionUID());
      out.writeByte(ObjectStreamConstants.SC_SERIALIZABLE);
      out.writeShort(0); // No fields.
      out.writeByte(ObjectStreamConstants.TC_ENDBLOCKDATA);
      out.writeByte(ObjectStreamConstants.TC_NULL); // No superclass.
    }
    String message =
        assertThrows(InvalidObjectException.class, () -> Serialized.read(bytes.toByteArray()))
            .getMessage();
    assertTrue(message.contains(subclass.getName()) && message.contains("java.util"), message);
  }

  @SuppressWarnings("serial")
  static final class MyArrayList extends ArrayList<String> {}

  @SuppressWarnings("serial")
  static final class MyArrayDeque extends ArrayDeque<String> {}

  @SuppressWarnings("serial")
  static final class MyPriorityQueue extends PriorityQueue<String> {}

  @SuppressWarnings("serial")
  static final class MyHashMap extends HashMap<String, String> {}

  @SuppressWarnings("serial")
  static final class MyHashSet extends HashSet<String> {}

  @SuppressWarnings("serial")
  static final class MyLinkedHashMap extends LinkedHashMap<String, String> {}

  @SuppressWarnings("serial")
  static final class MyLinkedHashSet extends LinkedHashSet<String> {}

  @SuppressWarnings("serial")
  static final class MyTreeMap extends TreeMap<String, String> {}

  @SuppressWarnings("serial")
  static final class MyTreeSet extends TreeSet<String> {}
}
