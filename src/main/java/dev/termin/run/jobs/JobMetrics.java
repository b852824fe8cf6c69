package dev.termin.run.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** The metrics of jobs. A scrape reads only memory, so it works while the database is away. */
@Component
final class JobMetrics {
  final AtomicInteger running = new AtomicInteger();

  private final MeterRegistry registry;
  private final Counter refusals;
  private final Counter crashes;
  private volatile JobStore.Backlog backlog = new JobStore.Backlog(0, null);

  JobMetrics(MeterRegistry registry) {
    this.registry = registry;
    this.refusals = counter("refusals", "Jobs refused because the queue was full");
    this.crashes = counter("crashes", "Jobs taken over from a worker that was lost");
    gauge("running", "Jobs that this replica holds", running::get);
    gauge("queued", "Jobs that wait, over all replicas", () -> backlog.jobs());
    gauge("oldest.queued.seconds", "The age of the oldest job that waits", this::oldestSeconds);
  }

  void submitted(Job job) {
    counter("submitted", "Jobs accepted", "problem", job.problem()).increment();
  }

  void ended(Job job) {
    counter("ended", "Jobs ended", "problem", job.problem(), "state", job.state().name())
        .increment();
  }

  void refused() {
    refusals.increment();
  }

  void crashed() {
    crashes.increment();
  }

  void note(JobStore.Backlog latest) {
    backlog = latest;
  }

  private long oldestSeconds() {
    OffsetDateTime oldest = backlog.oldest();
    return oldest == null ? 0 : Duration.between(oldest, JobRow.now()).toSeconds();
  }

  private Counter counter(String name, String description, String... tags) {
    return Counter.builder("termin.jobs." + name)
        .description(description)
        .tags(tags)
        .register(registry);
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder("termin.jobs." + name, value).description(description).register(registry);
  }
}
