package dev.termin.run.jobs;

import dev.termin.core.Status;
import dev.termin.run.ExecutorFullException;
import dev.termin.run.Footprint;
import dev.termin.run.HeapRoom;
import dev.termin.run.Problem;
import dev.termin.run.RunningSolve;
import dev.termin.run.Solve;
import dev.termin.run.SolveExecutor;
import dev.termin.run.SolveLimits;
import dev.termin.run.SolveRequest;
import dev.termin.run.SolveResult;
import dev.termin.run.database.DatabaseAwayException;
import dev.termin.run.jobs.JobTransitions.Lease;
import dev.termin.run.jobs.JobTransitions.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One worker's turn at one job. The executor's threads search; the worker's own thread watches the
 * job's row and stores progress. While the database is away the search goes on.
 */
final class Attempt {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);
  private static final Duration WATCH_PAUSE = Duration.ofMillis(200);
  private static final Duration SAVE_PAUSE = Duration.ofSeconds(1);

  /** A resumed job with no result yet gets this long, if its limit allows, to find one. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(1);

  /** How long a job that this release cannot read waits for a replica of a newer one. */
  private static final Duration UPGRADE_WAIT = Duration.ofHours(1);

  /** What all attempts on a replica share. */
  record Replica(
      JobStore store,
      JobTransitions transitions,
      SolveExecutor executor,
      HeapRoom heap,
      CrashPolicy crashes,
      Map<String, Problem<?, ?>> problems) {}

  /** What becomes of the job's task. */
  enum Outcome {
    /** The job has ended, or another attempt has it. */
    OVER,
    HANDED_BACK,
    /** Handed back, and of no use to this replica for a while. */
    POSTPONED
  }

  private final Replica replica;
  private final JobTransitions transitions;
  private final Lease lease;
  private final JobRow claimed;
  private final HeapRoom.Claim heap;
  private Standing standing;
  private Duration searched = Duration.ZERO;
  private @Nullable Document unsaved;
  private boolean cancelWanted;
  private boolean leaseLost;

  Attempt(Replica replica, JobRow claimed) {
    this.replica = replica;
    this.transitions = replica.transitions();
    this.lease = new Lease(claimed.job().id(), claimed.attempt());
    this.claimed = claimed;
    this.heap = replica.heap().open();
    this.standing = claimed.standing();
    this.cancelWanted = claimed.cancelWanted();
  }

  /**
   * Runs the job until it ends or has to go. An {@link Error}, such as a heap that another request
   * may have filled, passes through and leaves the job running, so that it counts as a crash.
   */
  Outcome run() {
    try {
      if (replica.crashes().condemns(claimed)) {
        return end(
            JobState.FAILED,
            "The job lost its worker %d times in a row without making progress. It may need more memory than the service has."
                .formatted(claimed.recentCrashes()));
      }
      Optional<Document> request = load(JobStore.REQUEST);
      if (request.isEmpty()) {
        return Outcome.OVER;
      }
      while (!mustStop() && !replica.crashes().admits(claimed, lease)) {
        waitAndWatch();
      }
      Footprint footprint = awaitHeap(request.get());
      if (footprint == null || !patiently(() -> transitions.start(lease))) {
        return leave();
      }
      Problem<?, ?> problem = replica.problems().get(claimed.job().problem());
      if (problem == null) {
        throw new NewerFormatException("the problem " + claimed.job().problem());
      }
      return solve(problem, request.get(), footprint);
    } catch (NewerFormatException newer) {
      return postponeOrFail(newer);
    } catch (DatabaseAwayException awayWhileStopping) {
      throw awayWhileStopping;
    } catch (RuntimeException failure) {
      LOG.error("Job {} failed", lease.id(), failure);
      return end(JobState.FAILED, "The solve failed. The service's log has the cause.");
    } finally {
      replica.crashes().release(lease);
      heap.close();
    }
  }

  /** Claims the job's heap, holding none while it waits. Null if the job must stop first. */
  private @Nullable Footprint awaitHeap(Document request) {
    Footprint footprint = null;
    while (!mustStop()) {
      try {
        if (footprint == null) {
          heap.growTo(request.jsonBytes() * Footprint.PER_BODY_BYTE);
          footprint = request.footprint();
        }
        heap.growTo(footprint.bytes());
        return footprint;
      } catch (ExecutorFullException full) {
        heap.close();
        waitAndWatch();
      }
    }
    return null;
  }

  private <Q extends SolveRequest, R extends SolveResult> Outcome solve(
      Problem<Q, R> problem, Document stored, Footprint footprint) {
    Q request = stored.toRequest(problem.requestType());
    SolveLimits limits =
        heap.addThreads(footprint, remaining(request.limits()), replica.executor().cores());
    if (standing.isProved() || limits.timeLimit().isZero()) {
      return end(JobState.COMPLETED, null);
    }
    Solve<R> solve = problem.prepare(request);
    load(JobStore.RESULT).ifPresent(it -> solve.resumeFrom(it.toResult(problem.resultType())));
    while (!mustStop()) {
      RunningSolve<R> running;
      try {
        running = replica.executor().submit(problem.name(), solve, limits);
      } catch (ExecutorFullException full) {
        waitAndWatch();
        continue;
      }
      boolean cutShort = follow(running);
      return cutShort && !standing.isProved() ? leave() : end(JobState.COMPLETED, null);
    }
    return leave();
  }

  private SolveLimits remaining(SolveLimits limits) {
    Duration least =
        standing.status() == null
            ? Collections.min(List.of(LEAST_TIME, limits.timeLimit()))
            : Duration.ZERO;
    Duration left = Collections.max(List.of(least, limits.timeLimit().minus(claimed.used())));
    return new SolveLimits(left, limits.threads(), limits.workLimit(), limits.seed());
  }

  /** Stays with the search until it has returned, and says whether it was cut short. */
  private boolean follow(RunningSolve<?> running) {
    long began = System.nanoTime();
    Supplier<Duration> clock = () -> Duration.ofNanos(System.nanoTime() - began);
    CompletableFuture<Duration> ended = running.result().handle((result, failure) -> clock.get());
    SnapshotPace pace = new SnapshotPace();
    Duration savedAt = Duration.ZERO;
    try {
      while (!isDoneWithin(ended, pace.timeUntilDue(clock.get())) && watch()) {
        searched = clock.get();
        if (pace.timeUntilDue(searched).toMillis() <= 0) {
          snapshot(running, pace, clock);
        }
        if (searched.minus(savedAt).compareTo(SAVE_PAUSE) >= 0) {
          save();
          savedAt = searched;
        }
      }
    } finally {
      running.cancel();
    }
    boolean cutShort = mustStop();
    searched = ended.join();
    try {
      offer(running.result().join(), true);
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    }
    return cutShort;
  }

  private void snapshot(RunningSolve<?> running, SnapshotPace pace, Supplier<Duration> clock) {
    Optional<? extends SolveResult> best = running.bestSoFar();
    if (best.isEmpty()) {
      pace.foundNothing(searched);
      return;
    }
    Standing before = standing;
    // The search may have returned just now.
    offer(best.get(), running.result().isDone());
    if (!standing.equals(before)) {
      save();
    }
    pace.taken(searched, clock.get());
  }

  private void offer(SolveResult result, boolean last) {
    if (standing.yieldsTo(result, last)) {
      unsaved = Document.of(result);
    }
    standing = standing.after(result, last);
  }

  private void save() {
    Progress progress = progress();
    try {
      leaseLost |= !transitions.save(lease, progress);
      unsaved = null;
      if (progress.survived()) {
        replica.crashes().release(lease);
      }
    } catch (DatabaseAwayException away) {
      LOG.debug("Job {} keeps its progress until the database is back", lease.id());
    }
  }

  /** Looks at the job's row, and says whether to go on. */
  private boolean watch() {
    try {
      Optional<JobRow> row =
          replica.store().find(lease.id()).filter(it -> it.isHeldBy(lease.attempt()));
      leaseLost |= row.isEmpty();
      cancelWanted |= row.filter(JobRow::cancelWanted).isPresent();
    } catch (DatabaseAwayException away) {
      LOG.debug("Job {} goes on without the database", lease.id());
    }
    return !mustStop();
  }

  private void waitAndWatch() {
    LockSupport.parkNanos(WATCH_PAUSE.toNanos());
    watch();
  }

  /** The executor stops first when the service does, and cuts every search short. */
  private boolean mustStop() {
    return leaseLost || cancelWanted || !replica.executor().isRunning();
  }

  private Outcome leave() {
    if (cancelWanted) {
      return end(JobState.CANCELLED, null);
    }
    // That a search was stopped before it found anything is no result of the job.
    if (standing.status() == Status.UNKNOWN) {
      standing = new Standing(null, null, standing.lowerBound());
      unsaved = null;
    }
    return patiently(() -> transitions.handBack(lease, progress()))
        ? Outcome.HANDED_BACK
        : Outcome.OVER;
  }

  private Outcome postponeOrFail(NewerFormatException newer) {
    if (claimed.job().submittedAt().plus(UPGRADE_WAIT).isBefore(Instant.now())) {
      return end(JobState.FAILED, newer.getMessage());
    }
    LOG.warn("Job {} is left to another replica. {}", lease.id(), newer.getMessage());
    return leave() == Outcome.HANDED_BACK ? Outcome.POSTPONED : Outcome.OVER;
  }

  private Outcome end(JobState state, @Nullable String error) {
    patiently(() -> transitions.end(lease, progress(), state, error));
    return Outcome.OVER;
  }

  private Progress progress() {
    boolean survived = searched.compareTo(replica.crashes().trialPeriod(claimed)) >= 0;
    return new Progress(standing, claimed.used().plus(searched), unsaved, survived);
  }

  private Optional<Document> load(String kind) {
    return patiently(() -> replica.store().load(lease.id(), kind)).map(JobStore.Stored::document);
  }

  /** Waits out an outage of the database, unless the service stops meanwhile. */
  private <T> T patiently(Supplier<T> call) {
    while (true) {
      try {
        return call.get();
      } catch (DatabaseAwayException away) {
        if (!replica.executor().isRunning()) {
          throw away;
        }
        LockSupport.parkNanos(WATCH_PAUSE.toNanos());
      }
    }
  }

  /** Waits until the next snapshot or the next look at the row, whichever is first. */
  private static boolean isDoneWithin(CompletableFuture<?> search, Duration untilSnapshot) {
    try {
      search.get(Math.min(untilSnapshot.toNanos(), WATCH_PAUSE.toNanos()), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException | InterruptedException notYet) {
      // An interrupt is dropped on purpose: it would close H2's file on the next write.
      return search.isDone();
    }
    return true;
  }
}
