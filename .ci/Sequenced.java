import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SequencedSet;

/** Compiles and runs only if the JDK finds the layer for JDK 21 in the jar. */
public class Sequenced {
  public static void main(String[] args) {
    SequencedMap<String, Integer> map = new LinkedHashMap<>(Map.of("b", 2));
    map.putFirst("a", 1);
    SequencedSet<Integer> set = new LinkedHashSet<>(List.of(1, 2));
    String reversed = map.reversed() + " " + set.reversed();
    if (!reversed.equals("{b=2, a=1} [2, 1]")) {
      throw new AssertionError(reversed);
    }
    System.out.println("The linked drop-ins are sequenced");
  }
}
