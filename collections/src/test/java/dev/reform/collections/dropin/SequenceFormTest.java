package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.fixtures.Forgery;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.Vec;
import dev.reform.core.Option;
import dev.reform.core.iter.Extend;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How the list and the two queues find their facades again in a stream. */
@SuppressWarnings("unchecked") // What is read is what was written.
class SequenceFormTest {
  static List<Supplier<Collection<Object>>> sequences() {
    return List.of(ArrayList::new, ArrayDeque::new, PriorityQueue::new);
  }

  private static Extend<Object> backing(Object dropIn) {
    if (dropIn instanceof ArrayList<?> list) {
      return (Extend<Object>) list.backing();
    }
    return (Extend<Object>)
        (dropIn instanceof ArrayDeque<?> deque
            ? deque.backing()
            : ((PriorityQueue<?>) dropIn).backing());
  }

  /** The stream has each class twice by writeUnshared, holding b and a, and then its backing. */
  @Test
  void twoUnsharedWritesOfTheFirstReleaseComeBackApart() throws Exception {
    try (var in = new ObjectInputStream(getClass().getResourceAsStream("sequences-0.1.0.ser"))) {
      for (String expected : List.of("[b, a, c]", "[b, a, c]", "[c, a, b]")) {
        Object first = in.readObject();
        Object second = in.readObject();
        assertSame(in.readObject(), backing(first));
        backing(first).extendOne("c");
        assertEquals(expected + "[b, a]", first.toString() + second);
      }
    }
  }

  /** Refers to the drop-in that holds it, and may take its backing while it is read. */
  private static final class Member implements Comparable<Member>, Serializable {
    private static final long serialVersionUID = 1L;
    private final int id;
    private final boolean takesBacking;
    private Serializable owner;
    private transient Object taken;

    Member(int id, boolean takesBacking, Object owner) {
      this.id = id;
      this.takesBacking = takesBacking;
      this.owner = (Serializable) owner;
    }

    @Override
    public int compareTo(Member other) {
      return Integer.compare(id, other.id);
    }

    @Override
    public String toString() {
      return "m" + id;
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      taken = takesBacking ? backing(owner) : null;
    }
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void aCycleMayBeEnteredAtTheFacade(Supplier<Collection<Object>> factory) {
    Collection<Object> written = factory.get();
    for (int id = 0; id < 3; id++) {
      written.add(new Member(id, false, written));
    }
    Object facade = Serialized.roundTrip(backing(written));
    Object owner = ((Iterable<Member>) facade).iterator().next().owner;
    assertSame(facade, backing(owner));
    assertEquals("[m0, m1, m2]", owner.toString());
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void aBackingThatAnElementTakesWhileItIsReadStays(Supplier<Collection<Object>> factory) {
    Collection<Object> written = factory.get();
    backing(written).extendOne(new Member(1, true, written));
    Collection<Object> read = Serialized.roundTrip(written);
    assertSame(((Member) read.iterator().next()).taken, backing(read));
    assertEquals("[m1]", backing(read).toString());
  }

  private enum ByLength implements Comparator<String> {
    INSTANCE;

    @Override
    public int compare(String left, String right) {
      return left.length() - right.length();
    }
  }

  @Test
  void aQueueWithAHeapNeedsNoClassToReverseItsOrder() throws Exception {
    var filter = ObjectInputFilter.Config.createFilter("maxdepth=3;dev.reform.**;java.lang.*;!*");
    for (Comparator<String> order : java.util.Arrays.asList(null, ByLength.INSTANCE)) {
      PriorityQueue<String> queue = new PriorityQueue<>(order);
      queue.backing().extend(List.of("bb", "a", "ccc"));
      var read = (PriorityQueue<String>) Serialized.read(Serialized.bytes(queue), filter);
      assertSame(order, read.comparator());
      assertEquals(Option.some("a"), read.backing().pop());

      BinaryHeap<String> alone = Serialized.roundTrip(queue.backing());
      assertEquals(queue.backing().comparator(), alone.comparator());
      assertEquals(Vec.of("ccc", "bb", "a"), alone.intoSortedVec());
    }
  }

  @Test
  void aQueueRefusesAStreamThatHoldsNull() {
    for (Object queue :
        List.of(new PriorityQueue<>(List.of("a")), new ArrayDeque<>(List.of("a")))) {
      byte[] forged =
          Forgery.replacing(
              queue,
              Forgery.parts(queue).indexOf(new Forgery.Reference("a")),
              new Forgery.Reference(null));
      assertThrows(InvalidObjectException.class, () -> Serialized.read(forged));
    }
  }

  /** Stands for a class that the reader does not have. */
  private static final class Missing implements Serializable {
    private static final long serialVersionUID = 1L;
  }

  @SuppressWarnings("unused") // The stream reads the fields.
  private static final class Task implements Comparable<Task>, Serializable {
    private static final long serialVersionUID = 1L;
    private final String name;
    Serializable queue;
    Missing reason;

    Task(String name) {
      this.name = name;
    }

    @Override
    public int compareTo(Task other) {
      return name.compareTo(other.name);
    }
  }

  @Test
  void aMissingClassInACycleDoesNotSpoilTheNextObject() throws Exception {
    for (Object queue : List.of(new PriorityQueue<Task>(), new BinaryHeap<Task>())) {
      Task task = new Task("a");
      task.queue = (Serializable) queue;
      task.reason = new Missing();
      Extend<Object> heap =
          queue instanceof PriorityQueue ? backing(queue) : (Extend<Object>) queue;
      heap.extend(List.of(task, new Task("b")));

      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(task);
        out.writeObject("next");
      }
      ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type)
                throws IOException, ClassNotFoundException {
              if (type.getName().equals(Missing.class.getName())) {
                throw new ClassNotFoundException(type.getName());
              }
              return super.resolveClass(type);
            }
          };
      assertThrows(ClassNotFoundException.class, in::readObject);
      assertEquals("next", in.readObject());
    }
  }
}
