package dev.reform.collections.tree.node;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.tree.node.Twins.Step;
import dev.reform.collections.tree.node.Twins.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Runs random operations on a map, a set and a TreeMap, and checks both trees after each. */
class OperationsTest {
  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Long> seeds = Arbitraries.longs().withDistribution(RandomDistribution.uniform());
    return Combinators.combine(Arbitraries.of(Verb.class), seeds)
        .as(Step::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(120)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @Provide
  Arbitrary<Integer> tinyFanouts() {
    return Arbitraries.of(4, 5, 6, 9);
  }

  @Property(tries = 250, seed = "1")
  void tinyNodes(
      @ForAll Domain domain, @ForAll("tinyFanouts") int fanout, @ForAll("steps") List<Step> steps) {
    steps.forEach(new Twins(domain, fanout, 300)::perform);
  }

  @Property(tries = 18, seed = "2")
  void realNodes(@ForAll Domain domain, @ForAll("steps") List<Step> steps) {
    steps.forEach(new Twins(domain, Tree.FANOUT, 9_000)::perform);
  }

  @Property(tries = 120, seed = "5")
  void familiesOfCopies(
      @ForAll Domain domain, @ForAll("tinyFanouts") int fanout, @ForAll("steps") List<Step> steps) {
    playFamily(new Twins(domain, fanout, 200), steps);
  }

  @Property(tries = 4, seed = "6")
  void familiesOfCopiesWithRealNodes(@ForAll Domain domain, @ForAll("steps") List<Step> steps) {
    playFamily(new Twins(domain, Tree.FANOUT, 6_000), steps);
  }

  /** Each step goes to one member, which may first be copied or swap a part with another. */
  private static void playFamily(Twins first, List<Step> steps) {
    List<Twins> family = new ArrayList<>(List.of(first));
    for (Step step : steps) {
      Random random = new Random(~step.seed());
      Twins member = family.get(random.nextInt(family.size()));
      switch (random.nextInt(6)) {
        case 0 -> family.add(member.copy());
        case 1 -> member.swapTails(family.get(random.nextInt(family.size())));
        default -> {}
      }
      member.perform(step);
      family.forEach(Twins::check);
      family.get(random.nextInt(family.size())).checkDiff(member);
      if (family.size() > 4) {
        family.remove(random.nextInt(family.size()));
      }
    }
  }

  @Property(tries = 10, seed = "7")
  void threadsCopyOneTreeAtOnceAndEachWritesItsOwn(
      @ForAll Domain domain, @ForAll("steps") List<Step> steps) throws Exception {
    Twins original = new Twins(domain, 4, 300);
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (int round = 0; round < 3; round++) {
        original.perform(new Step(Verb.INSERT_RUN, round));
        CyclicBarrier start = new CyclicBarrier(3);
        CountDownLatch copied = new CountDownLatch(3);
        List<Future<?>> writers = new ArrayList<>();
        for (int thread = 1; thread <= 3; thread++) {
          int salt = thread;
          writers.add(
              threads.submit(
                  () -> {
                    start.await();
                    Twins copy = original.copy();
                    original.check();
                    copied.countDown();
                    steps.forEach(step -> copy.perform(new Step(step.verb(), step.seed() + salt)));
                    return null;
                  }));
        }
        assertTrue(copied.await(2, TimeUnit.MINUTES));
        steps.forEach(original::perform);
        for (Future<?> writer : writers) {
          writer.get();
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
