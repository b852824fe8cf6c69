package dev.termin.run.jobs;

import dev.termin.run.callbacks.Callbacks;
import dev.termin.run.database.Database;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Every change to a stored job. A worker's write holds only if the job still has that worker's
 * attempt number and has not ended, so it may be repeated after a lost connection, and a replica
 * that was presumed dead changes nothing.
 */
@Component
final class JobTransitions {
  private static final Logger LOG = LoggerFactory.getLogger(JobTransitions.class);
  private static final String LIVE = " where id = ? and state in ('QUEUED', 'RUNNING')";
  private static final String HELD = LIVE + " and attempt = ?";

  /** A worker's right to a job. Later attempts have higher numbers. */
  record Lease(String id, long attempt) {}

  /**
   * How far an attempt has come.
   *
   * @param used by all attempts
   * @param result null if the stored one still stands
   * @param survived whether it has run long enough to clear the job of its recent crashes
   */
  record Progress(Standing standing, Duration used, @Nullable Document result, boolean survived) {}

  private final Database database;
  private final JobStore store;
  private final Callbacks callbacks;
  private final JobMetrics metrics;
  private final JsonMapper json;

  JobTransitions(
      Database database, JobStore store, Callbacks callbacks, JobMetrics metrics, JsonMapper json) {
    this.database = database;
    this.store = store;
    this.callbacks = callbacks;
    this.metrics = metrics;
    this.json = json;
  }

  /**
   * Fences off all earlier attempts. A job that is found running has lost its worker.
   *
   * @return the job; empty if it has ended or a later attempt has it
   */
  Optional<JobRow> claim(Lease lease) {
    String takeOver = "update job set attempt = ?, state = 'QUEUED'";
    String crash = ", crashes = crashes + 1, recent_crashes = recent_crashes + 1";
    String earlier = " where id = ? and attempt < ? and state = ";
    Object[] values = {lease.attempt(), lease.id(), lease.attempt()};
    if (update(takeOver + crash + earlier + "'RUNNING'", values)) {
      LOG.warn("Job {} lost its worker", lease.id());
      metrics.crashed();
    } else {
      update(takeOver + earlier + "'QUEUED'", values);
    }
    return store.find(lease.id()).filter(row -> row.isHeldBy(lease.attempt()));
  }

  boolean start(Lease lease) {
    return update(
        "update job set state = 'RUNNING', started_at = coalesce(started_at, ?)" + HELD,
        JobRow.now(),
        lease.id(),
        lease.attempt());
  }

  /** False if the lease is lost. */
  boolean save(Lease lease, Progress progress) {
    return database.inTransaction(
        sql -> {
          Standing standing = progress.standing();
          boolean held =
              sql.sql(
                          "update job set status = ?, objective = ?, lower_bound = ?, used_millis = ?"
                              + (progress.survived() ? ", recent_crashes = 0" : "")
                              + HELD)
                      .param(Objects.toString(standing.status(), null))
                      .param(standing.objective())
                      .param(standing.lowerBound())
                      .params(progress.used().toMillis(), lease.id(), lease.attempt())
                      .update()
                  == 1;
          if (held && progress.result() != null) {
            store.put(lease.id(), JobStore.RESULT, progress.result());
          }
          return held;
        });
  }

  /** Puts the job back in the queue, which counts as no crash. */
  boolean handBack(Lease lease, Progress progress) {
    return database.inTransaction(
        sql ->
            save(lease, progress)
                && update("update job set state = 'QUEUED'" + HELD, lease.id(), lease.attempt()));
  }

  boolean end(Lease lease, Progress progress, JobState state, @Nullable String error) {
    return announce(
        database.inTransaction(
            sql -> save(lease, progress) ? markEnded(lease.id(), state, error) : Optional.empty()));
  }

  /** Asks the job's worker to stop and store its best. */
  void askToCancel(String id) {
    update("update job set cancel_wanted = true" + LIVE, id);
  }

  /** Ends the job with what is stored, whoever holds it. */
  void cancelNow(String id) {
    announce(database.inTransaction(sql -> markEnded(id, JobState.CANCELLED, null)));
  }

  /** The one place where a job ends. Empty if it already has. */
  private Optional<Job> markEnded(String id, JobState state, @Nullable String error) {
    String statement = "update job set state = ?, finished_at = ?, error = ?" + LIVE;
    if (!update(statement, state.name(), JobRow.now(), error, id)) {
      return Optional.empty();
    }
    store.queue().remove(id);
    JobRow row = store.find(id).orElseThrow();
    if (row.callbackUrl() != null) {
      String body = json.writeValueAsString(row.job().under(store.prefixOf(id)));
      callbacks.add(id, row.owner(), row.callbackUrl(), body);
    }
    return Optional.of(row.job());
  }

  private boolean announce(Optional<Job> ended) {
    ended.ifPresent(
        job -> {
          LOG.info("Job {} ended {}", job.id(), job.state());
          metrics.ended(job);
          callbacks.wake();
        });
    return ended.isPresent();
  }

  private boolean update(String statement, @Nullable Object... values) {
    return database.call(sql -> sql.sql(statement).params(Arrays.asList(values)).update()) == 1;
  }
}
