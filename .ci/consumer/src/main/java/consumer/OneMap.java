package consumer;

import static consumer.Checks.expect;

import dev.reform.collections.dropin.HashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Uses one drop-in, so a shrinker must remove the other collections. Its argument is the folder
 * that {@link Streams} wrote.
 */
public final class OneMap {
  private static int comparisons;

  /** A table finds the {@code compareTo} of keys that collide by reflection. */
  private static final class Colliding implements Comparable<Colliding> {
    private final int id;

    Colliding(int id) {
      this.id = id;
    }

    @Override
    public int compareTo(Colliding other) {
      comparisons++;
      return Integer.compare(id, other.id);
    }

    @Override
    public boolean equals(Object other) {
      comparisons++;
      return other instanceof Colliding that && id == that.id;
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private OneMap() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Map<String, Integer> map = new HashMap<>();
    map.put("a", 1);
    expect(Map.of("a", 1), Checks.copy(map));

    // This stream also holds the backing collection, which the program never asks for.
    map = Checks.read(Files.readAllBytes(Path.of(args[0], "HashMap.backed")));
    map.put("c", 3);
    expect(Map.of("a", 1, "b", 2, "c", 3), map);

    Map<Colliding, Integer> colliding = new HashMap<>();
    for (int id = 0; id < 4096; id++) {
      colliding.put(new Colliding(id), id);
    }
    comparisons = 0;
    expect(2000, colliding.get(new Colliding(2000)));
    expect(true, comparisons < 50);
    System.out.println("One drop-in works");
  }
}
