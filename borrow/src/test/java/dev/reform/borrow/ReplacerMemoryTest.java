package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A stream holds a shared String once, and reading it must not make a copy for each mention. */
class ReplacerMemoryTest {
  private static final String LONG = "x".repeat(60_000);

  /** The streams are of about 100 kB. A copy for each mention would take 100 MB or more. */
  private static final long MOST_BYTES = 8 << 20;

  @Test
  void targetsShareOneReplacement() throws Exception {
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < 1000; i++) {
      pairs.put("<" + i + ">", LONG);
    }
    byte[] stream = write(Replacer.from(pairs));
    assertEquals(LONG + "!", withinBounds(() -> ((Replacer) read(stream)).apply("<999>!")));
  }

  @Test
  void replacersShareOneReplacement() throws Exception {
    byte[] stream = write(many(1000, "a", LONG));
    assertEquals(
        1000,
        withinBounds(
            () ->
                Stream.of((Replacer[]) read(stream))
                    .filter(replacer -> replacer.apply("b").equals("b"))
                    .count()));
  }

  @Test
  void replacersShareOneTarget() throws Exception {
    byte[] stream = write(many(30, LONG, "a"));
    Replacer[] replacers = withinBounds(() -> (Replacer[]) read(stream));
    assertEquals("ax", replacers[29].apply(LONG + "x"));
  }

  private static Replacer[] many(int count, String target, String replacement) {
    return Stream.generate(() -> Replacer.of(target, replacement))
        .limit(count)
        .toArray(Replacer[]::new);
  }

  private static <T> T withinBounds(Callable<T> work) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    T result = work.call();
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(bytes > 0 && bytes < MOST_BYTES, bytes + " bytes were allocated");
    return result;
  }

  private static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(stream)).readObject();
  }
}
