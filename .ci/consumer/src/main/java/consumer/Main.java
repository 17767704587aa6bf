package consumer;

import static consumer.Checks.copy;
import static consumer.Checks.expect;

import dev.reform.borrow.CowStr;
import dev.reform.borrow.Str;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Uses each exported package, and serializes a view whose class is not exported. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    HashMap<String, Integer> counts = new HashMap<>();
    for (Str word : Str.of("b a c a").splitWhitespace()) {
      counts.merge(word.toOwned(), 1, Integer::sum);
    }
    expect(2, counts.backing().at(CowStr.borrowed(" A ").trim().toLowerCase()));

    BTreeMap<String, Integer> sorted = BTreeMap.from(counts);
    Vec<String> tail =
        sorted.range(Bound.excluded("a"), Bound.unbounded()).map(KeyValue::key).collect(Vec::new);
    expect(List.of("b", "c"), tail.asList());
    expect(Map.of("a", 2), copy(sorted.asMap().headMap("b")));
    expect(-1L, TrieSet.of(7L, -1L).first().unwrap());

    System.out.println(
        "Works on JDK "
            + Runtime.version().feature()
            + (Vec.class.getModule().isNamed() ? ", module path" : ", class path"));
  }
}
