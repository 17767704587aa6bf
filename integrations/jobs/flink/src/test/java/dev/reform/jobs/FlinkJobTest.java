package dev.reform.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.CowStr;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Option;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.typeinfo.TypeHint;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;

/** Runs Flink's embedded cluster in this JVM, with its own Kryo 5. */
class FlinkJobTest {
  private static Configuration local() {
    Configuration conf = new Configuration();
    for (String address :
        List.of(
            "rest.address",
            "rest.bind-address",
            "jobmanager.rpc.address",
            "jobmanager.bind-host",
            "taskmanager.host",
            "taskmanager.bind-host")) {
      conf.setString(address, "127.0.0.1");
    }
    return conf;
  }

  private static List<Tuple2<Integer, BTreeMap<Long, Vec<Option<CowStr>>>>> books(
      Configuration conf) throws Exception {
    StreamExecutionEnvironment flink = StreamExecutionEnvironment.createLocalEnvironment(2, conf);
    flink.setRuntimeMode(RuntimeExecutionMode.BATCH);
    return flink
        .fromSequence(0, Ledger.EVENTS - 1)
        .map(event -> Tuple2.of(Ledger.accountOf(event), Ledger.book(event)))
        .returns(new TypeHint<Tuple2<Integer, BTreeMap<Long, Vec<Option<CowStr>>>>>() {})
        .keyBy(book -> book.f0)
        .reduce((left, right) -> Tuple2.of(left.f0, Ledger.merge(left.f1, right.f1)))
        .executeAndCollect(Ledger.ACCOUNTS + 1);
  }

  @Test
  void withTheModuleBooksSurviveAShuffle() throws Exception {
    Configuration conf = local();
    conf.set(
        PipelineOptions.SERIALIZATION_CONFIG, List.of("dev.reform.kryo.ReformKryo: {type: kryo}"));
    List<Tuple2<Integer, BTreeMap<Long, Vec<Option<CowStr>>>>> books = books(conf);
    assertEquals(Ledger.ACCOUNTS, books.size());
    books.forEach(book -> assertEquals(Ledger.expected(book.f0), Ledger.query(book.f1)));
  }

  @Test
  void withoutItTheJobFails() {
    Throwable failure = assertThrows(Exception.class, () -> books(local()));
    String messages =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList().toString();
    assertTrue(messages.contains("ReformKryo.register"), messages);
  }
}
