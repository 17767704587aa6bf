package dev.reform.collections.contract;

import dev.reform.collections.fixtures.Serialized;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A Jazzer target for the code that reads streams. docs/serialization.md says how to run it. */
public final class ReadFuzzer {
  /** Keeps the fuzzer to our classes, and the JDK's own reader from exhausting the heap. */
  private static final ObjectInputFilter FILTER =
      ObjectInputFilter.Config.createFilter(
          "maxarray=100000;maxdepth=20;dev.reform.**;java.lang.*;java.util.concurrent.TimeUnit;"
              + "java.util.Collections$ReverseComparator*;!*");

  private ReadFuzzer() {}

  /** Writes the samples into the directory named, as the fuzzer's first inputs. */
  public static void main(String[] arguments) throws IOException {
    Path corpus = Files.createDirectories(Path.of(arguments[0]));
    for (Map.Entry<String, Object> sample : Samples.fresh().entrySet()) {
      Files.write(corpus.resolve(sample.getKey()), Serialized.bytes(sample.getValue()));
    }
  }

  /** Called by Jazzer with each input. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    assertRefusedOrSound(bytes, FILTER);
  }

  /** Fails unless the stream is refused or holds something sound. Tells whether it was read. */
  static boolean assertRefusedOrSound(byte[] bytes, ObjectInputFilter filter) {
    Object read;
    try {
      read = Serialized.read(bytes, filter);
    } catch (IOException | ClassNotFoundException refused) {
      return false;
    } catch (RuntimeException thrown) {
      if (isFromTheJdkReader(thrown)) {
        return false;
      }
      throw thrown;
    }
    if (read != null) {
      Samples.assertSound(read);
    }
    return true;
  }

  /** ObjectInputStream answers some malformed streams with unchecked exceptions of its own. */
  private static boolean isFromTheJdkReader(RuntimeException thrown) {
    return Stream.of(thrown.getStackTrace())
        .map(StackTraceElement::getClassName)
        .filter(name -> name.startsWith("java.io.Object") || name.startsWith("dev.reform."))
        .findFirst()
        .filter(name -> name.startsWith("java.io."))
        .isPresent();
  }
}
