package dev.reform.collections.unboxed.array;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.unboxed.LongVec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A vector that fills most of a forked JVM's heap can still be sorted. */
class SortInSmallHeapTest {
  private static final int LEN = 600_000;

  @Test
  void sortsWithoutRoomForASecondArray(@TempDir Path directory) throws Exception {
    Path output = directory.resolve("output");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(java, "-Xmx9m", "-Xmn1m", "-XX:+UseSerialGC", getClass().getName());
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process fork = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    boolean ended = fork.waitFor(120, SECONDS);
    fork.destroyForcibly();
    assertTrue(ended && fork.exitValue() == 0, Files.readString(output));
  }

  /** Runs in the fork. */
  public static void main(String[] arguments) {
    long[] array = new SplittableRandom(1).longs(LEN).toArray();
    LongVec vec = LongVec.fromRawParts(array, LEN);
    long sum = vec.sum();
    assertFalse(LongSort.tryRadixSort(array, LEN), "There was room after all");
    vec.sort();
    assertEquals(sum, vec.sum());
    for (int i = 1; i < LEN; i++) {
      assertTrue(vec.at(i - 1) < vec.at(i));
    }
  }
}
