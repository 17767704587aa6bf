package consumer;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.Pair;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** With no module, a framework handles the drop-ins and refuses the other collections. */
public final class WithoutModules {
  private WithoutModules() {}

  public static void main(String[] args) throws Exception {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    Gson gson = new Gson();
    ObjectMapper jackson = new ObjectMapper();

    TreeMap<String, Integer> reversed = new TreeMap<>(Collections.reverseOrder());
    reversed.putAll(Map.of("a", 1, "b", 2));
    expect("{b=2, a=1}", roundTrip(kryo, reversed).toString());
    expect(Map.entry("b", 2), roundTrip(kryo, reversed.entrySet().iterator().next()));
    Type type = TypeToken.getParameterized(HashMap.class, String.class, Long.class).getType();
    HashMap<String, Long> map = gson.fromJson("{\"a\":1}", type);
    expect(Map.of("a", 1L), map);
    expect(map, roundTrip(kryo, map));
    expect(Map.of("a", 1), jackson.readValue(jackson.writeValueAsString(map), HashMap.class));
    expect("{\"first\":1,\"second\":2}", jackson.writeValueAsString(new Pair<>(1, 2)));

    for (Object each : List.of(Vec.of(1), DList.of(1), DenseHashMap.of(1, 2), BTreeSet.of(1))) {
      expect(each, kryo.copy(each));
      expectRefusal("reform-kryo", () -> roundTrip(kryo, each));
      expectRefusal("reform-gson", () -> gson.toJson(each));
      expectRefusal("reform-jackson", () -> jackson.writeValueAsString(each));
    }
    expectRefusal("reform-kryo", () -> roundTrip(kryo, Vec.of(1).asRef()));
    expectRefusal("reform-gson", () -> gson.toJson(Vec.of(1).asRef()));
    expectRefusal("reform-jackson", () -> jackson.writeValueAsString(Vec.of(1).asRef()));
    expectRefusal("reform-kryo", () -> roundTrip(kryo, reversed.keySet()));
    expectRefusal("reform-kryo", () -> roundTrip(kryo, Vec.of(1).asList()));
    System.out.println("The frameworks are right or refuse");
  }

  static Object roundTrip(Kryo kryo, Object value) {
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, value);
    return kryo.readClassAndObject(new Input(out.toBytes()));
  }

  static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + " but got " + actual);
    }
  }

  private static void expectRefusal(String remedy, Callable<Object> call) {
    Object result;
    try {
      result = call.call();
    } catch (Exception refusal) {
      for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
        if (String.valueOf(cause.getMessage()).contains(remedy)) {
          return;
        }
      }
      throw new AssertionError("The refusal does not name " + remedy, refusal);
    }
    throw new AssertionError("Expected a refusal that names " + remedy + " but got " + result);
  }
}
