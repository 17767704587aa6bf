package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;
import static dev.reform.bench.workload.Loops.weigh;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToLongFunction;

/**
 * ConcurrentBTreeMap beside ConcurrentSkipListMap. A write removes a key or inserts another, in
 * turn, so that the size stays the same.
 */
public final class SharedWorkload implements Workload {
  /** The entries read after each seek. */
  private static final int READ = 100;

  /** The writes in one update. */
  private static final int UPDATE = 100;

  /** The operations of each thread in a batch of two threads: enough to hide starting one. */
  private static final int TOGETHER = 4_000;

  /** What the rows do to a map. */
  private interface Shared {
    long get(Long key);

    long seek(Long from);

    /** Makes write number {@code step} of a churn order, and returns 1 if it changed the size. */
    long write(Object[] churn, int step);

    /** Makes {@link #UPDATE} writes, as one transaction if the map has those. */
    long update(Object[] churn, int from);

    /** Removes a key and puts it back, which any number of threads may do in any order. */
    void renew(Long key);

    /** Returns the hash that {@link Map#hashCode} defines. */
    int contents();
  }

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    Shared map = contender == Contender.REFORM ? new Ours(input) : new SkipList(input);
    return switch (row.operation()) {
      case "get" -> {
        Object[] probes = input.hits();
        yield steps(probes.length, i -> map.get((Long) probes[i]));
      }
      case "seek" -> {
        Object[] probes = input.hits();
        yield steps(probes.length, i -> map.seek((Long) probes[i]));
      }
      case "write" -> {
        Object[] churn = input.churn();
        yield steps(churn.length, i -> map.write(churn, i));
      }
      case "update" -> {
        Object[] churn = input.churn();
        yield rounds(UPDATE, churn.length, from -> map.update(churn, from));
      }
      case "seek-beside-writer" -> besideWriter(map, input.hits());
      case "two-writers" -> twoWriters(map, input.hits());
      default -> throw row.unsupported(contender);
    };
  }

  /** Times the ranges of one thread while another writes as fast as it can. */
  private static Batch besideWriter(Shared map, Object[] probes) {
    int[] written = {probes.length / 2};
    return racing(
        map,
        TOGETHER,
        probes.length,
        from -> {
          AtomicBoolean done = new AtomicBoolean();
          CompletableFuture<Void> writer =
              inNewThread(
                  () -> {
                    int next = written[0];
                    while (!done.get()) {
                      map.renew((Long) probes[next]);
                      next = (next + 1) % probes.length;
                    }
                    written[0] = next;
                  });
          long sum = 0;
          for (int i = from; i < from + TOGETHER; i++) {
            sum += map.seek((Long) probes[i]);
          }
          done.set(true);
          writer.join();
          return sum;
        });
  }

  /** Times the writes of two threads. */
  private static Batch twoWriters(Shared map, Object[] probes) {
    return racing(
        map,
        2 * TOGETHER,
        probes.length,
        from -> {
          int middle = from + TOGETHER / 2;
          CompletableFuture<Void> other = inNewThread(() -> renew(map, probes, middle));
          renew(map, probes, from);
          other.join();
          return map.get((Long) probes[from]);
        });
  }

  /** Makes {@link #TOGETHER} writes. */
  private static void renew(Shared map, Object[] probes, int from) {
    for (int i = from; i < from + TOGETHER / 2; i++) {
      map.renew((Long) probes[i]);
    }
  }

  private static CompletableFuture<Void> inNewThread(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  /**
   * Calls {@code round} with the start of each stretch of an order. What it returns depends on how
   * the threads interleave, so the contenders must agree on what the map holds afterwards.
   */
  private static Batch racing(Shared map, int operations, int length, IntToLongFunction round) {
    return new Batch() {
      private int next;

      @Override
      public int operations() {
        return operations;
      }

      @Override
      public long run() {
        int from = next + TOGETHER <= length ? next : 0;
        next = from + TOGETHER;
        return round.applyAsLong(from);
      }

      @Override
      public Object answer() {
        run();
        return map.contents();
      }
    };
  }

  /** Depends on the key alone, so that the order of racing writes leaves no trace. */
  private static Integer valueOf(Object key) {
    return value(key.hashCode());
  }

  private static final class Ours implements Shared {
    private final ConcurrentBTreeMap<Long, Integer> map = new ConcurrentBTreeMap<>();

    Ours(Input input) {
      map.update(
          draft -> {
            for (Object key : input.keys()) {
              draft.insert((Long) key, valueOf(key));
            }
          });
    }

    @Override
    public long get(Long key) {
      return map.get(key).unwrapOr(MISSING);
    }

    @Override
    public long seek(Long from) {
      long sum = 0;
      int left = READ;
      for (KeyValue<Long, Integer> entry :
          map.snapshot().range(Bound.included(from), Bound.unbounded())) {
        sum += weigh(entry.key(), entry.value());
        if (--left == 0) {
          break;
        }
      }
      return sum;
    }

    @Override
    public long write(Object[] churn, int step) {
      Long key = (Long) churn[step];
      return (step % 2 == 0 ? map.remove(key) : map.insert(key, value(step)).isNone()) ? 1 : 0;
    }

    @Override
    public long update(Object[] churn, int from) {
      return map.<Long>updateAndReturn(
          draft -> {
            long changed = 0;
            for (int step = from; step < from + UPDATE; step += 2) {
              changed += draft.remove((Long) churn[step]) ? 1 : 0;
              changed += draft.insert((Long) churn[step + 1], value(step)).isNone() ? 1 : 0;
            }
            return changed;
          });
    }

    @Override
    public void renew(Long key) {
      map.remove(key);
      map.insert(key, valueOf(key));
    }

    @Override
    public int contents() {
      return map.hashCode();
    }
  }

  private static final class SkipList implements Shared {
    private final ConcurrentNavigableMap<Long, Integer> map = new ConcurrentSkipListMap<>();

    SkipList(Input input) {
      for (Object key : input.keys()) {
        map.put((Long) key, valueOf(key));
      }
    }

    @Override
    public long get(Long key) {
      return orMissing(map.get(key));
    }

    @Override
    public long seek(Long from) {
      long sum = 0;
      int left = READ;
      for (Map.Entry<Long, Integer> entry : map.tailMap(from).entrySet()) {
        sum += weigh(entry.getKey(), entry.getValue());
        if (--left == 0) {
          break;
        }
      }
      return sum;
    }

    @Override
    public long write(Object[] churn, int step) {
      Long key = (Long) churn[step];
      return (step % 2 == 0 ? map.remove(key) != null : map.put(key, value(step)) == null) ? 1 : 0;
    }

    @Override
    public long update(Object[] churn, int from) {
      long changed = 0;
      for (int step = from; step < from + UPDATE; step++) {
        changed += write(churn, step);
      }
      return changed;
    }

    @Override
    public void renew(Long key) {
      map.remove(key);
      map.put(key, valueOf(key));
    }

    @Override
    public int contents() {
      return map.hashCode();
    }
  }
}
