package consumer;

import static consumer.Checks.expect;

import dev.reform.borrow.Replacer;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.SortedSetRef;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads what it never constructs, which a shrinker would take for classes without instances. Its
 * argument is the folder that {@link Streams} wrote.
 */
public final class Reader {
  private Reader() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    DList<Integer> list = read(args[0], "DList");
    list.pushBack(4);
    expect("[3, 1, 2, 4]", list.toString());
    Slice<Integer> slice = read(args[0], "Slice");
    expect(2, slice.at(1));
    SliceRef<Integer> lent = read(args[0], "Vec.ref");
    expect(1, lent.at(1));
    SortedSetRef<Integer> sorted = read(args[0], "BTreeSet.ref");
    expect(2, sorted.rank(3));
    TrieSet numbers = read(args[0], "TrieSet");
    expect(true, numbers.contains(3));
    TreeMap<String, Integer> map = read(args[0], "TreeMap");
    expect(1, map.backing().rank("b"));
    BTreeSet<Integer> set = read(args[0], "BTreeSet");
    Bound<Integer> from = read(args[0], "Bound.excluded");
    Bound<Integer> to = read(args[0], "Bound.unbounded");
    expect(2, set.range(from, to).next());
    Option<Pair<String, Integer>> option = read(args[0], "Option.some");
    expect("a", option.unwrap().first());
    Replacer replacer = read(args[0], "Replacer");
    expect("a&lt;", replacer.apply("a<"));
    System.out.println("Reading alone works");
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  private static <T> T read(String folder, String name) throws IOException, ClassNotFoundException {
    return Checks.read(Files.readAllBytes(Path.of(folder, name)));
  }
}
