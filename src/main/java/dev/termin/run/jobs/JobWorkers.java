package dev.termin.run.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import dev.termin.run.ExecutorSettings;
import dev.termin.run.HeapRoom;
import dev.termin.run.Problem;
import dev.termin.run.SolveExecutor;
import dev.termin.run.database.Database;
import dev.termin.run.database.Ticker;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** This replica's workers, which take jobs from the queue, and the upkeep of the job table. */
@Component
final class JobWorkers implements SmartLifecycle {
  private static final Duration UPKEEP_PAUSE = Duration.ofSeconds(1);
  private static final Duration POSTPONEMENT = Duration.ofSeconds(10);

  private final Attempt.Replica replica;
  private final JobStore store;
  private final JobMetrics metrics;
  private final Duration retention;
  private final int workers;
  private volatile @Nullable Ticker upkeep;

  JobWorkers(
      Database database,
      JobStore store,
      JobTransitions transitions,
      SolveExecutor executor,
      HeapRoom heap,
      List<Problem<?, ?>> problems,
      JobMetrics metrics,
      JobSettings settings,
      ExecutorSettings executorSettings) {
    Map<String, Problem<?, ?>> byName = new HashMap<>();
    problems.forEach(problem -> byName.put(problem.name(), problem));
    this.replica =
        new Attempt.Replica(
            database,
            store,
            transitions,
            executor,
            heap,
            new CrashPolicy(settings.maxCrashes()),
            byName);
    this.store = store;
    this.metrics = metrics;
    this.retention = settings.retention();
    this.workers = settings.workersFor(executorSettings);
  }

  @Override
  public void start() {
    upkeep = new Ticker("job-upkeep", UPKEEP_PAUSE, this::keepUp);
    if (workers > 0) {
      store.queue().start(workers, (task, context) -> work(context.getExecution()));
    }
  }

  /** Waits until the running jobs are handed back. */
  @Override
  public void stop() {
    Ticker running = upkeep;
    upkeep = null;
    if (running != null) {
      running.close();
    }
    // Spring stops this bean before the executor that it depends on, but the searches must end now.
    replica.executor().stop();
    store.queue().stop();
  }

  @Override
  public boolean isRunning() {
    return upkeep != null;
  }

  private CompletionHandler<Void> work(Execution execution) {
    // db-scheduler raises the version whenever it hands a task out, so it serves as the fence.
    var lease = new JobTransitions.Lease(execution.taskInstance.getId(), execution.version);
    Attempt.Outcome outcome;
    metrics.running.incrementAndGet();
    try {
      Optional<JobRow> claimed = replica.patiently(() -> replica.transitions().claim(lease));
      if (claimed.isEmpty()) {
        return (done, task) -> {};
      }
      outcome = new Attempt(replica, claimed.get()).run();
    } finally {
      metrics.running.decrementAndGet();
    }
    return switch (outcome) {
      // The task went with the job's end, or is another worker's by now.
      case OVER -> (done, task) -> {};
      case HANDED_BACK -> (done, task) -> task.reschedule(done, execution.executionTime);
      case POSTPONED -> (done, task) -> task.reschedule(done, Instant.now().plus(POSTPONEMENT));
    };
  }

  private void keepUp() {
    metrics.note(store.backlog());
    store.deleteSomeEndedBefore(JobRow.now().minus(retention));
  }
}
