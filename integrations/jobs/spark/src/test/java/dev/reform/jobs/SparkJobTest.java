package dev.reform.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.CowStr;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Option;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

/** Runs Spark in this JVM, with its own Kryo 4. */
class SparkJobTest {
  private static SparkConf local() {
    return new SparkConf()
        .setMaster("local[2]")
        .setAppName("ledger")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.ui.enabled", "false")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
  }

  private static Map<Integer, BTreeMap<Long, Vec<Option<CowStr>>>> books(JavaSparkContext spark) {
    return spark
        .parallelize(LongStream.range(0, Ledger.EVENTS).boxed().toList(), 4)
        .mapToPair(event -> new Tuple2<>(Ledger.accountOf(event), Ledger.book(event)))
        .reduceByKey(Ledger::merge, 2)
        .collectAsMap();
  }

  @Test
  void withTheModuleBooksSurviveAShuffle() {
    SparkConf conf = local().set("spark.kryo.classesToRegister", "dev.reform.kryo.ReformKryo");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      Map<Integer, BTreeMap<Long, Vec<Option<CowStr>>>> books = books(spark);
      for (int account = 0; account < Ledger.ACCOUNTS; account++) {
        assertEquals(Ledger.expected(account), Ledger.query(books.get(account)));
      }
    }
  }

  @Test
  void withoutItTheJobFailsAndADropInKeepsItsOrder() {
    try (JavaSparkContext spark = new JavaSparkContext(local())) {
      String failure = assertThrows(SparkException.class, () -> books(spark)).getMessage();
      assertTrue(failure.contains("NeedsModule"), failure);

      TreeSet<Integer> read =
          spark
              .parallelize(List.of(1), 1)
              .map(
                  first -> {
                    TreeSet<Integer> set = new TreeSet<>(Comparator.reverseOrder());
                    set.addAll(List.of(first, 2, 3));
                    return set;
                  })
              .repartition(2)
              .collect()
              .get(0);
      assertEquals("[3, 2, 1]", read.toString());
    }
  }
}
