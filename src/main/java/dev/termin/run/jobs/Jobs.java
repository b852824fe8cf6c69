package dev.termin.run.jobs;

import dev.termin.run.Problem;
import dev.termin.run.SolveRequest;
import dev.termin.run.SolveResult;
import dev.termin.run.database.Database;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/**
 * What callers can do with jobs, on any replica. Another owner's job is as good as absent. Every
 * method throws {@link DatabaseAwayException} while the database is away.
 */
@Component
public final class Jobs {
  /** How long a worker has to store its best before a cancelled job is ended without it. */
  private static final Duration CANCEL_WAIT = Duration.ofMillis(800);

  private static final Duration CANCEL_POLL = Duration.ofMillis(20);
  private static final int SUBMISSION_WAIT_SECONDS = 5;

  /** The records, and the tokens that Jackson buffers to read an unwrapped summary. */
  private static final int HEAP_PER_JSON_BYTE = 6;

  /** Keeps a flood of submissions from taking all connections. */
  private final Semaphore submitting = new Semaphore(3, true);

  private final Database database;
  private final JobStore store;
  private final JobTransitions transitions;
  private final JobMetrics metrics;
  private final int maxQueued;

  Jobs(
      Database database,
      JobStore store,
      JobTransitions transitions,
      JobMetrics metrics,
      JobSettings settings) {
    this.database = database;
    this.store = store;
    this.transitions = transitions;
    this.metrics = metrics;
    this.maxQueued = settings.maxQueued();
  }

  /**
   * Returns once a valid request is safely stored as a job, or is found to be so already.
   *
   * @throws QueueFullException if too many jobs wait
   * @throws KeyReusedException if the idempotency key belongs to another request
   */
  public <Q extends SolveRequest> Job submit(Problem<Q, ?> problem, Q request, Submission terms) {
    Document document = Document.of(request);
    String fingerprint = document.fingerprint();
    try {
      awaitTurn();
      try {
        Job job = database.durably(() -> findOrAdd(terms, problem.name(), document, fingerprint));
        store.queue().wake();
        return job;
      } finally {
        submitting.release();
      }
    } catch (QueueFullException full) {
      metrics.refused();
      throw full;
    }
  }

  public Optional<Job> find(String owner, String id) {
    return store.find(owner, id).map(JobRow::job);
  }

  /** Those of the jobs that still exist, whoever owns them. */
  public List<Job> refresh(Collection<String> ids) {
    return store.findAll(ids).stream().map(JobRow::job).toList();
  }

  /** The owner's jobs, newest first. Jobs that come or go do not shift the later pages. */
  public JobPage list(
      String owner,
      @Nullable JobState state,
      @Nullable String problem,
      @Nullable Long cursor,
      int limit) {
    List<JobRow> rows =
        store.newest(owner, state, problem, cursor == null ? Long.MAX_VALUE : cursor, limit + 1);
    return new JobPage(
        rows.stream().limit(limit).map(JobRow::job).toList(),
        rows.size() > limit ? rows.get(limit - 1).serialNumber() : null);
  }

  /**
   * The request of a job of that problem. Empty if the job has gone.
   *
   * @param heap is told how many bytes reading will take, and may throw
   */
  public <Q extends SolveRequest> Optional<Q> request(
      Job job, Problem<Q, ?> problem, LongConsumer heap) {
    return load(job, JobStore.REQUEST, heap)
        .map(stored -> stored.document().toRequest(problem.requestType()));
  }

  /**
   * The best result of a job of that problem. Empty before the first.
   *
   * @param heap is told how many bytes reading will take, and may throw
   */
  public <R extends SolveResult> Optional<StoredResult<R>> result(
      Job job, Problem<?, R> problem, LongConsumer heap) {
    return load(job, JobStore.RESULT, heap)
        .map(
            stored ->
                new StoredResult<>(
                    stored.document().toResult(problem.resultType()),
                    stored.row().standing(),
                    stored.row().used()));
  }

  /** Ends the job, unless it has ended, and gives it as it then is. Empty if it has gone. */
  public Optional<Job> cancel(Job job) {
    transitions.askToCancel(job.id());
    long deadline = System.nanoTime() + CANCEL_WAIT.toNanos();
    while (isRunning(job.id()) && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(CANCEL_POLL.toNanos());
    }
    transitions.cancelNow(job.id());
    return store.find(job.id()).map(JobRow::job);
  }

  public void delete(Job job) {
    transitions.cancelNow(job.id());
    store.delete(job.id());
  }

  private Optional<JobStore.Stored> load(Job job, String kind, LongConsumer heap) {
    Optional<JobStore.Stored> stored = store.load(job.id(), kind);
    stored.ifPresent(it -> heap.accept(HEAP_PER_JSON_BYTE * it.document().jsonBytes()));
    return stored;
  }

  private boolean isRunning(String id) {
    return store.find(id).filter(row -> row.job().state() == JobState.RUNNING).isPresent();
  }

  private void awaitTurn() {
    try {
      if (submitting.tryAcquire(SUBMISSION_WAIT_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    throw new QueueFullException();
  }

  private Job findOrAdd(Submission terms, String problem, Document request, String fingerprint) {
    Optional<Job> first = findFirst(terms, problem, fingerprint);
    if (first.isPresent()) {
      return first.get();
    }
    try {
      // The count that decides comes later, under a lock. This one spares a full queue the writes.
      if (store.backlog().jobs() >= maxQueued) {
        throw new QueueFullException();
      }
      Job job = store.add(terms, problem, request, fingerprint, maxQueued);
      metrics.submitted(job);
      return job;
    } catch (DuplicateKeyException | QueueFullException perhapsATwinCameFirst) {
      return findFirst(terms, problem, fingerprint).orElseThrow(QueueFullException::new);
    }
  }

  private Optional<Job> findFirst(Submission terms, String problem, String fingerprint) {
    Optional<JobRow> first =
        Optional.ofNullable(terms.idempotencyKey())
            .flatMap(key -> store.findByKey(terms.owner(), key));
    if (first.isPresent()
        && !(first.get().job().problem().equals(problem)
            && first.get().fingerprint().equals(fingerprint))) {
      throw new KeyReusedException(first.get().job());
    }
    return first.map(JobRow::job);
  }
}
