package dev.termin.run;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The executor's metrics. Every label is one of the service's own fixed texts. */
final class SolveMetrics {
  private static final Duration[] DURATION_BUCKETS =
      LongStream.of(10, 100, 1_000, 3_000, 12_000, 60_000, 600_000, 3_600_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);
  private static final double[] GAP_BUCKETS = {0.001, 0.01, 0.05, 0.1, 0.25, 0.5};

  private record Outcome(String problem, String method, String status) {}

  private record Meters(Counter solves, Timer duration, DistributionSummary gap) {}

  private final MeterRegistry registry;

  // Looking a meter up in the registry would cost more than a tiny solve does.
  private final Map<Outcome, Meters> meters = new ConcurrentHashMap<>();

  SolveMetrics(MeterRegistry registry, CorePermits permits, Supplier<Number> admittedSolves) {
    this.registry = registry;
    gauge("queue.depth", "Solver threads that wait for a core", permits::waitingWorkers);
    gauge("busy.threads", "Solver threads that have a core", permits::busyWorkers);
    gauge("admitted.solves", "Solves under way", admittedSolves);
  }

  void solved(String problem, SolveResult result, Duration duration) {
    Meters counted = count(new Outcome(problem, result.method(), result.status().name()), duration);
    Double gap = result.gap();
    if (gap != null && Double.isFinite(gap)) {
      counted.gap().record(gap);
    }
  }

  void failed(String problem, Duration duration) {
    count(new Outcome(problem, "none", "FAILED"), duration);
  }

  void refused(String problem) {
    Counter.builder("termin.executor.refusals")
        .description("Solves refused because the executor was full or stopping")
        .tag("problem", problem)
        .register(registry)
        .increment();
  }

  private Meters count(Outcome outcome, Duration duration) {
    Meters counted = meters.computeIfAbsent(outcome, this::register);
    counted.solves().increment();
    counted.duration().record(duration);
    return counted;
  }

  private Meters register(Outcome outcome) {
    Tags tags =
        Tags.of(
            "problem", outcome.problem(), "method", outcome.method(), "status", outcome.status());
    return new Meters(
        Counter.builder("termin.solves").description("Ended solves").tags(tags).register(registry),
        Timer.builder("termin.solve.duration")
            .description("Time from admission to result")
            .serviceLevelObjectives(DURATION_BUCKETS)
            .tags(tags)
            .register(registry),
        DistributionSummary.builder("termin.solve.gap")
            .description("Final relative gap between objective and lower bound")
            .serviceLevelObjectives(GAP_BUCKETS)
            .tags(tags)
            .register(registry));
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder("termin.executor." + name, value).description(description).register(registry);
  }
}
