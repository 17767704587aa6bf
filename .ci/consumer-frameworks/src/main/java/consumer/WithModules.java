package consumer;

import static consumer.WithoutModules.expect;
import static consumer.WithoutModules.roundTrip;

import com.esotericsoftware.kryo.Kryo;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.reflect.TypeToken;
import dev.reform.borrow.Cow;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Change;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.LongOption;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.gson.ReformTypeAdapterFactory;
import dev.reform.kryo.ReformKryo;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** With its module, each framework writes and reads the library's types. */
public final class WithModules {
  private static final ObjectMapper JACKSON_2 = new ObjectMapper().findAndRegisterModules();
  private static final JsonMapper JACKSON_3 = JsonMapper.builder().findAndAddModules().build();
  private static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(new ReformTypeAdapterFactory()).create();
  private static final Kryo KRYO = new Kryo();

  private WithModules() {}

  public static void main(String[] args) throws Exception {
    ReformKryo.register(KRYO);
    check(
        BTreeMap.from(Map.of(9, Vec.of(1L))),
        "{\"9\":[1]}",
        type(BTreeMap.class, Integer.class, type(Vec.class, Long.class)));
    check(
        BTreeMap.of(9, Vec.of(1L).asRef()).asRef(),
        "{\"9\":[1]}",
        type(SortedMapRef.class, Integer.class, type(SliceRef.class, Long.class)));
    check(
        ConcurrentBTreeMap.of(9, 1L),
        "{\"9\":1}",
        type(ConcurrentBTreeMap.class, Integer.class, Long.class));
    check(
        new Change<>("a", Option.none(), Option.some(1L)),
        "{\"key\":\"a\",\"before\":null,\"after\":1}",
        type(Change.class, String.class, Long.class));
    check(
        IntervalMap.of(Interval.atLeast(1L), "a"),
        "[{\"interval\":{\"lower\":{\"included\":1},\"upper\":{}},\"value\":\"a\"}]",
        type(IntervalMap.class, Long.class, String.class));
    check(LongLongMap.of(9, 1), "{\"9\":1}", LongLongMap.class);
    check(LongOption.some(1), "1", LongOption.class);
    check(TrieSet.of(2L, 1L), "[1,2]", TrieSet.class);
    check(Str.of("a"), "\"a\"", Str.class);
    check(Option.some(1L), "1", type(Option.class, Long.class));
    check(Result.ok(1L), "{\"ok\":1}", type(Result.class, Long.class, String.class));
    check(Bound.excluded(1L), "{\"excluded\":1}", type(Bound.class, Long.class));
    check(Cow.owned("a"), "{\"value\":\"a\"}", type(Cow.class, String.class, String.class));
    check(new KeyValue<>("a", 1L), "{\"a\":1}", type(KeyValue.class, String.class, Long.class));
    check(
        new Pair<>("a", 1L),
        "{\"first\":\"a\",\"second\":1}",
        type(Pair.class, String.class, Long.class));

    Map<String, Integer> view = DenseHashMap.of("a", 1).asMap();
    expect("{\"a\":1}", GSON.toJson(view.entrySet().iterator().next()));
    LruCache<String, Integer> cache = new LruCache<>(3);
    cache.insert("a", 1);
    for (Object each :
        List.of(
            cache,
            view,
            view.keySet(),
            DenseHashMap.from(view).asUnmodifiableMap(),
            new TreeMap<>(view).headMap("b"),
            Vec.of(1, 2).slice(0, 1).unwrap(),
            Replacer.of("a", "b"))) {
      expect(each.toString(), roundTrip(KRYO, each).toString());
    }
    System.out.println("The four modules work");
  }

  private static Type type(Class<?> raw, Type... arguments) {
    return TypeToken.getParameterized(raw, arguments).getType();
  }

  private static void check(Object value, String json, Type type) throws Exception {
    expect(json, JACKSON_2.writeValueAsString(value));
    expect(json, JACKSON_3.writeValueAsString(value));
    expect(json, GSON.toJson(value, type));
    expect(value, JACKSON_2.readValue(json, JACKSON_2.constructType(type)));
    expect(value, JACKSON_3.readValue(json, JACKSON_3.constructType(type)));
    expect(value, GSON.fromJson(json, type));
    expect(value, roundTrip(KRYO, value));
  }
}
