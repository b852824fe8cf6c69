package dev.termin.run.jobs;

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
import dev.termin.run.database.Database;
import dev.termin.run.database.DatabaseAwayException;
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
  private static final Duration SAVE_PAUSE = Duration.ofSeconds(1);

  /** A resumed job with no result yet gets this long, if its limit allows, to find one. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(1);

  /** How long a job that this release cannot read waits for a replica of a newer one. */
  private static final Duration UPGRADE_WAIT = Duration.ofHours(1);

  /** What all attempts on a replica share. */
  record Replica(
      Database database,
      JobStore store,
      JobTransitions transitions,
      SolveExecutor executor,
      HeapRoom heap,
      CrashPolicy crashes,
      Map<String, Problem<?, ?>> problems) {
    /** Waits out an outage of the database, unless the service stops meanwhile. */
    <T> T patiently(Supplier<T> call) {
      return database.patiently(call, () -> !executor.isRunning());
    }
  }

  /** What becomes of the job's task. */
  enum Outcome {
    /** The job has ended, or another attempt has it. */
    OVER,
    HANDED_BACK,
    /** Handed back, and of no use to this replica for a while. */
    POSTPONED
  }

  private final Replica replica;
  private final JobRow claimed;
  private final HeldJob job;
  private final HeapRoom.Claim heap;

  Attempt(Replica replica, JobRow claimed) {
    this.replica = replica;
    this.job = new HeldJob(replica, claimed);
    this.claimed = claimed;
    this.heap = replica.heap().open();
  }

  /**
   * Runs the job until it ends or has to go. An {@link Error}, such as a heap that another request
   * may have filled, passes through and leaves the job running, so that it counts as a crash.
   */
  Outcome run() {
    try {
      if (replica.crashes().condemns(claimed)) {
        return job.end(
            JobState.FAILED,
            "The job lost its worker %d times in a row without making progress. It may need more memory than the service has."
                .formatted(claimed.recentCrashes()));
      }
      Optional<Document> request = job.load(JobStore.REQUEST);
      if (request.isEmpty()) {
        return Outcome.OVER;
      }
      while (!job.mustStop() && !replica.crashes().admits(claimed, job.lease)) {
        job.waitAndWatch();
      }
      Footprint footprint = awaitHeap(request.get());
      if (footprint == null || !job.start()) {
        return job.leave();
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
      LOG.error("Job {} failed", job.lease.id(), failure);
      return job.end(JobState.FAILED, "The solve failed. The service's log has the cause.");
    } finally {
      replica.crashes().release(job.lease);
      heap.close();
    }
  }

  /** Claims the job's heap, holding none while it waits. Null if the job must stop first. */
  private @Nullable Footprint awaitHeap(Document request) {
    Footprint footprint = null;
    while (!job.mustStop()) {
      try {
        if (footprint == null) {
          heap.growTo(request.jsonBytes() * Footprint.PER_BODY_BYTE);
          footprint = request.footprint();
        }
        heap.growTo(footprint.bytes());
        return footprint;
      } catch (ExecutorFullException full) {
        heap.close();
        job.waitAndWatch();
      }
    }
    return null;
  }

  private <Q extends SolveRequest, R extends SolveResult> Outcome solve(
      Problem<Q, R> problem, Document stored, Footprint footprint) {
    Q request = stored.toRequest(problem.requestType());
    SolveLimits limits =
        heap.addThreads(footprint, remaining(request.limits()), replica.executor().cores());
    if (job.standing().isFinal(problem) || limits.timeLimit().isZero()) {
      return job.end(JobState.COMPLETED, null);
    }
    Solve<R> solve = problem.prepare(request);
    job.load(JobStore.RESULT).ifPresent(it -> solve.resumeFrom(it.toResult(problem.resultType())));
    while (!job.mustStop()) {
      RunningSolve<R> running;
      try {
        running = replica.executor().submit(problem.name(), solve, limits);
      } catch (ExecutorFullException full) {
        job.waitAndWatch();
        continue;
      }
      boolean cutShort = follow(running);
      return cutShort && !job.standing().isFinal(problem)
          ? job.leave()
          : job.end(JobState.COMPLETED, null);
    }
    return job.leave();
  }

  private SolveLimits remaining(SolveLimits limits) {
    Duration least =
        job.standing().status() == null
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
      while (!isDoneWithin(ended, pace.timeUntilDue(clock.get())) && job.watch()) {
        Duration searched = clock.get();
        job.noteSearched(searched);
        if (pace.timeUntilDue(searched).toMillis() <= 0) {
          snapshot(running, pace, clock);
        }
        if (searched.minus(savedAt).compareTo(SAVE_PAUSE) >= 0) {
          job.save();
          savedAt = searched;
        }
      }
    } finally {
      running.cancel();
    }
    boolean cutShort = job.mustStop();
    job.noteSearched(ended.join());
    try {
      job.offer(running.result().join(), true);
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    }
    return cutShort;
  }

  private void snapshot(RunningSolve<?> running, SnapshotPace pace, Supplier<Duration> clock) {
    Duration began = clock.get();
    Optional<? extends SolveResult> best = running.bestSoFar();
    if (best.isEmpty()) {
      pace.foundNothing(began);
      return;
    }
    // The search may have returned just now.
    if (job.offer(best.get(), running.result().isDone())) {
      job.save();
    }
    pace.taken(began, clock.get());
  }

  private Outcome postponeOrFail(NewerFormatException newer) {
    if (claimed.job().submittedAt().plus(UPGRADE_WAIT).isBefore(Instant.now())) {
      return job.end(JobState.FAILED, newer.getMessage());
    }
    LOG.warn("Job {} is left to another replica. {}", job.lease.id(), newer.getMessage());
    return job.leave() == Outcome.HANDED_BACK ? Outcome.POSTPONED : Outcome.OVER;
  }

  /** Waits until the next snapshot or the next look at the row, whichever is first. */
  private static boolean isDoneWithin(CompletableFuture<?> search, Duration untilSnapshot) {
    try {
      search.get(
          Math.min(untilSnapshot.toNanos(), HeldJob.WATCH_PAUSE.toNanos()), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException | InterruptedException notYet) {
      // An interrupt is dropped on purpose: it would close H2's file on the next write.
      return search.isDone();
    }
    return true;
  }
}
