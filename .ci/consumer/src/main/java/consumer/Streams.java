package consumer;

import static consumer.Checks.expect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Exchanges the {@link Samples} with another build of itself: {@code write FOLDER} stores them, and
 * {@code read FOLDER} checks that each opens as what it was.
 */
public final class Streams {
  private Streams() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path folder = Files.createDirectories(Path.of(args[1]));
    Map<String, Object> samples = Samples.all();
    for (Map.Entry<String, Object> sample : samples.entrySet()) {
      Path file = folder.resolve(sample.getKey());
      if (args[0].equals("write")) {
        Files.write(file, Checks.write(sample.getValue()));
      }
      Object read = Checks.read(Files.readAllBytes(file));
      expect(describe(sample.getKey(), sample.getValue()), describe(sample.getKey(), read));
    }
    System.out.println(args[0] + ": " + samples.size() + " streams are right");
  }

  private static String describe(String name, Object value) {
    // The reversed view of a linked drop-in is written as a copy, which is of another class.
    return name + (name.endsWith(".reversed") ? "" : " " + value.getClass()) + " " + value;
  }
}
