package dev.termin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.termin.core.Budget;
import dev.termin.run.ScriptedSolve.Result;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Solves here wait for each other, so a broken promise shows as a test that never ends. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolveExecutorTest {
  private static final Duration FOREVER = Duration.ofHours(24);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final CompletableFuture<Void> testEnded = new CompletableFuture<>();
  private SolveExecutor executor;

  @AfterEach
  void closeExecutor() {
    testEnded.complete(null);
    executor.close();
  }

  @Test
  void runsOnItsOwnThreadWithTheGivenLimits() {
    start(4, 1);
    Thread caller = Thread.currentThread();
    RunningSolve<Result> running =
        submit(
            new SolveLimits(FOREVER, 3, 5, 42),
            budget -> {
              assertThat(Thread.currentThread()).isNotSameAs(caller);
              assertThat(budget.threads()).isEqualTo(3);
              assertThat(budget.seed()).isEqualTo(42);
              assertThat(List.of(budget.spend(4), budget.spend(1))).containsExactly(true, false);
            });
    assertThat(running.result().join()).isEqualTo(ScriptedSolve.FINAL);
  }

  @Test
  void loneSolveGetsEveryCore() {
    start(3, 1);
    CountDownLatch together = new CountDownLatch(3);
    submit(budget -> budget.inParallel(number -> meet(together))).result().join();
    assertThat(together.getCount()).isZero();
  }

  @Test
  void everyWorkerGetsTurnsAndNoMoreRunThanThereAreCores() {
    start(2, 5);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger mostRunning = new AtomicInteger();
    CountDownLatch allRan = new CountDownLatch(10);
    Consumer<Budget> worker =
        budget -> {
          allRan.countDown();
          while (allRan.getCount() > 0 && !budget.isOver()) {
            mostRunning.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(100_000);
            running.decrementAndGet();
          }
        };
    Stream.generate(() -> submit(budget -> budget.inParallel(number -> worker.accept(budget))))
        .limit(5)
        .toList()
        .forEach(solve -> solve.result().join());
    assertThat(mostRunning.get()).isBetween(1, 2);
  }

  @Test
  void quickSolvePassesLongOnes() {
    start(2, 4);
    List<RunningSolve<Result>> longOnes = List.of(searching(), searching(), searching());
    submit(budget -> budget.inParallel(number -> {})).result().join();
    assertThat(longOnes).noneMatch(solve -> solve.result().isDone());
  }

  @Test
  void workerThatWaitsForItsCoWorkersHoldsNoCore() {
    start(2, 2);
    CountDownLatch together = new CountDownLatch(2);
    CountDownLatch secondWorkerRuns = new CountDownLatch(2);
    RunningSolve<Result> first =
        submit(
            budget ->
                budget.inParallel(
                    number -> {
                      if (number == 1) {
                        meet(secondWorkerRuns);
                        meet(together);
                      }
                    }));
    meet(secondWorkerRuns);
    submit(budget -> meet(together)).result().join();
    assertThat(first.result().join()).isEqualTo(ScriptedSolve.FINAL);
  }

  @Test
  void waitingSolveEndsAtItsDeadline() {
    start(1, 2);
    RunningSolve<Result> hog = hogging();
    submit(SolveLimits.of(Duration.ofMillis(20)), budget -> assertThat(budget.isOver()).isTrue())
        .result()
        .join();
    assertThat(hog.result()).isNotDone();
  }

  @Test
  void waitingSolveEndsWhenCancelled() {
    start(1, 2);
    hogging();
    RunningSolve<Result> waiting = submit(budget -> assertThat(budget.isCancelled()).isTrue());
    await().until(() -> gauge("queue.depth") == 1);
    assertThat(gauges()).containsExactly(2.0, 1.0, 1.0);
    waiting.cancel();
    waiting.result().join();
    assertThat(gauges()).containsExactly(1.0, 1.0, 0.0);
  }

  @Test
  void solveThatNeverGivesWayLosesItsCore() {
    executor = new SolveExecutor(new ExecutorSettings(1, 2), registry);
    RunningSolve<Result> hog = hogging();
    submit(budget -> assertThat(budget.isOver()).isFalse()).result().join();
    assertThat(hog.result()).isNotDone();
  }

  @Test
  void bestSoFarNeedsNoCore() {
    start(1, 2);
    hogging();
    RunningSolve<Result> waiting = submit(budget -> {});
    assertThat(waiting.bestSoFar()).contains(ScriptedSolve.SO_FAR);
    waiting.cancel();
    waiting.result().join();
    assertThat(waiting.bestSoFar()).contains(ScriptedSolve.FINAL);
  }

  @Test
  void refusesWhenFullAndAdmitsAgainAfterwards() {
    start(1, 1);
    RunningSolve<Result> first = searching();
    assertRefused(Duration.ofSeconds(60));
    first.cancel();
    first.result().join();
    submit(budget -> {}).result().join();
    assertThat(registry.scrape()).contains("termin_executor_refusals_total{problem=\"shop\"} 1");
  }

  @Test
  void advisesToRetryWhenTheFirstSolveIsDue() {
    start(1, 2);
    searching();
    submit(SolveLimits.of(Duration.ZERO), budget -> testEnded.join());
    assertRefused(Duration.ofSeconds(1));
  }

  @Test
  void failingWorkerFailsItsSolveAndFreesEverything() {
    start(2, 1);
    Error failure = new OutOfMemoryError("planted");
    for (int failing : new int[] {0, 1}) {
      RunningSolve<Result> running =
          submit(
              budget ->
                  budget.inParallel(
                      number -> {
                        if (number == failing) {
                          throw failure;
                        }
                        search(budget);
                      }));
      assertThatThrownBy(running.result()::join).cause().isSameAs(failure);
      assertThat(gauges()).containsOnly(0.0);
    }
    assertThat(registry.scrape())
        .contains("termin_solves_total{method=\"none\",problem=\"shop\",status=\"FAILED\"} 2");
  }

  @Test
  void stoppingReturnsTheBestAndRefusesTheRest() {
    start(1, 3);
    List<RunningSolve<Result>> solves = List.of(searching(), searching());
    executor.stop();
    assertThat(solves).allMatch(solve -> solve.result().join().equals(ScriptedSolve.FINAL));
    assertRefused(Duration.ofSeconds(1));
  }

  @Test
  void measuresEachSolve() {
    start(1, 1);
    submit(budget -> {}).result().join();
    String labels = "{method=\"SCRIPT\",problem=\"shop\",status=\"FEASIBLE\"} ";
    assertThat(registry.scrape())
        .contains("termin_solves_total" + labels + 1)
        .contains("termin_solve_duration_seconds_count" + labels + 1)
        .contains("termin_solve_gap_sum" + labels + 0.25);
  }

  /** An executor that takes no core away, so that only giving way passes one on. */
  private void start(int cores, int maxSolves) {
    executor = new SolveExecutor(new ExecutorSettings(cores, maxSolves), registry, FOREVER);
  }

  private RunningSolve<Result> submit(Consumer<Budget> script) {
    return submit(SolveLimits.of(FOREVER), script);
  }

  private RunningSolve<Result> submit(SolveLimits limits, Consumer<Budget> script) {
    return executor.submit("shop", new ScriptedSolve(script), limits);
  }

  /** A solve that has begun to search on all its threads, until it is cancelled. */
  private RunningSolve<Result> searching() {
    return begun(budget -> budget.inParallel(number -> search(budget)));
  }

  /** A solve that has a core and never gives way. */
  private RunningSolve<Result> hogging() {
    return begun(budget -> testEnded.join());
  }

  private RunningSolve<Result> begun(Consumer<Budget> script) {
    CountDownLatch begun = new CountDownLatch(2);
    Consumer<Budget> announce = budget -> meet(begun);
    RunningSolve<Result> running = submit(announce.andThen(script));
    meet(begun);
    return running;
  }

  private void assertRefused(Duration retryAfter) {
    assertThatThrownBy(() -> submit(budget -> {}))
        .isInstanceOfSatisfying(
            ExecutorFullException.class,
            full -> assertThat(full.retryAfter()).isEqualTo(retryAfter));
  }

  private List<Double> gauges() {
    return List.of(gauge("admitted.solves"), gauge("busy.threads"), gauge("queue.depth"));
  }

  private double gauge(String name) {
    return registry.get("termin.executor." + name).gauge().value();
  }

  private static void search(Budget budget) {
    while (!budget.isOver()) {
      Thread.onSpinWait();
    }
  }

  private static void meet(CountDownLatch others) {
    others.countDown();
    try {
      others.await();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }
}
