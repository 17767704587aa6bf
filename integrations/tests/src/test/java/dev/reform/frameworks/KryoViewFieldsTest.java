package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.SequencedView;
import dev.reform.kryo.ReformKryo;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With the Kryo module, a view comes back as every type that a field can declare for it. */
@Tag("kryo")
class KryoViewFieldsTest {
  private static Kryo strict() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(true);
    kryo.register(DropInTest.Descending.class);
    ReformKryo.register(kryo);
    return kryo;
  }

  private static List<SequencedView<?>> sequenced() {
    LinkedHashMap<String, String> map = new LinkedHashMap<>();
    map.put("b", "same");
    map.put(null, null);
    map.put("a", "same");
    List<SequencedView<?>> views = new ArrayList<>();
    for (LinkedHashMap<?, ?> each : List.of(map, map.reversed(), new LinkedHashMap<>())) {
      views.addAll(
          List.of(each.sequencedKeySet(), each.sequencedValues(), each.sequencedEntrySet()));
    }
    return views;
  }

  /** One Kryo reads them all, since Kryo 5 checks the type of a field only once it has met it. */
  @ParameterizedTest
  @EnumSource(FieldStyle.class)
  void aViewComesBackInEveryFieldThatCanHoldIt(FieldStyle style) {
    List<Object> views = new ArrayList<>(SecondRelease.views().values());
    Sample.views().forEach(sample -> views.add(sample.value()));
    views.addAll(sequenced());
    Kryo writer = style.applyTo(strict());
    Kryo reader = style.applyTo(strict());
    for (Object view : views) {
      for (Field field : Holder.fieldsFor(view)) {
        Holder holder = Holder.with(field, view);
        byte[] bytes = Kryos.write(writer, holder);
        for (Object read :
            List.of(Kryos.read(writer, bytes), Kryos.read(reader, bytes), writer.copy(holder))) {
          ((Holder) read).assertHolds(field, view);
        }
      }
    }
  }

  @Test
  void aSequencedViewKeepsBothEnds() {
    for (Tool tool : Kryos.tools(ReformKryo::register)) {
      for (SequencedView<?> view : sequenced()) {
        SequencedView<?> read = (SequencedView<?>) tool.pass(view, SequencedView.class);
        assertEquals(new ArrayList<>(view), new ArrayList<>(read), tool.toString());
        assertEquals(new ArrayList<>(view.reversed()), new ArrayList<>(read.reversed()));
        assertEquals(view instanceof Set, read instanceof Set);
        assertTrue(read.containsAll(view));
      }
    }
  }
}
